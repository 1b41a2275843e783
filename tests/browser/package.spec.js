// The tarball from `npm pack`, installed elsewhere, in Node and in a plain page.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { example } from "./problems.js";

const SEVEN_CONES = example("seven-cones");
/** With a constant that is long enough for primes to be used, unless the steps are asked for. */
const KATSURA_4 = `a + 2b + 2c + 2d + 2e - 1000003, a^2 + 2b^2 + 2c^2 + 2d^2 + 2e^2 - a,
  2ab + 2bc + 2cd + 2de - b, b^2 + 2ac + 2bd + 2ce - c, 2bc + 2ad + 2be - d`;

let folder, fanwalk;

test.beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "fanwalk-"));
  const npm = (...words) => execFileSync("npm", [...words, "--silent"], { cwd: folder, encoding: "utf8" });
  writeFileSync(join(folder, "package.json"), "{}");
  writeFileSync(join(folder, "main.mjs"), 'export * from "fanwalk";');
  npm("install", "--offline", "--no-audit", npm("pack", resolve("pkg")).trim());
  fanwalk = await import(pathToFileURL(join(folder, "main.mjs")));
});
test.afterAll(() => rmSync(folder, { recursive: true }));

test("walk and fan give the command's objects", async () => {
  const { steps, vars } = await fanwalk.walk(SEVEN_CONES, { steps: true });
  const changes = steps.filter((step) => step.changed);
  expect(vars).toEqual(["x", "y", "z"]);
  expect(changes[0].weight).toEqual(["47", "30", "13"]);
  expect(changes[0].basis).toContain("x^2 - y");
  expect((await fanwalk.fan(SEVEN_CONES)).cones).toHaveLength(7);
});

test("primes side by side in simd128 give the basis that exact arithmetic gives", async () => {
  const modular = await fanwalk.walk(KATSURA_4, { algorithm: "hilbert" });
  const exact = await fanwalk.walk(KATSURA_4, { algorithm: "standard", steps: true });
  expect([modular.primes > 0, exact.primes]).toEqual([true, 0]);
  expect(modular.basis).toEqual(exact.basis);
});

test("every question has its function", async () => {
  expect(await fanwalk.info("x^2 - 1, y - x", { polynomial: "y^2 - 1" })).toMatchObject({ degree: 2, member: true });
  expect((await fanwalk.solve("x^2 - 1, y - x")).solutions.map(({ point }) => point.join()).sort()).toEqual(["-1,-1", "1,1"]);
  expect((await fanwalk.eliminate("x - t, y - t^2", { vars: ["t"] })).basis).toEqual(["x^2 - y"]);
  expect((await fanwalk.implicitize("x = t^2, y = t^3")).basis).toEqual(["x^3 - y^2"]);
  expect(await fanwalk.knapsack("weights: 5, 12, 20\ntotal: 43")).toMatchObject({ counts: [2, 1, 1], shortfall: 1 });
  expect((await fanwalk.toric("1 1 1 1\n0 1 2 3")).basis).toHaveLength(3);
  expect((await fanwalk.split("xy")).systems.flatMap(({ basis }) => basis).sort()).toEqual(["x", "y"]);
});

test("bad input and a spent budget reject, and the next call works", async () => {
  const failure = (promise) => promise.then(() => "no failure", ({ message, outOfBudget }) => [message, outOfBudget]);
  expect(await failure(fanwalk.walk("x^2 +* y"))).toEqual([expect.stringContaining("line 1"), false]);
  expect(await failure(fanwalk.walk("x", { stesp: true }))).toEqual([expect.stringContaining("stesp"), false]);
  expect(await failure(fanwalk.fan(KATSURA_4, { timeout: 1e-6 }))).toEqual([expect.stringContaining("time"), true]);
  expect((await fanwalk.walk("2x - 1")).basis).toEqual(["x - 1/2"]);
});

test("a plain page imports it with no bundler", async ({ page }) => {
  writeFileSync(
    join(folder, "index.html"),
    `<body><script type="module">
      import { fan } from "./node_modules/fanwalk/index.js";
      document.body.textContent = (await fan(${JSON.stringify(SEVEN_CONES)})).count + " cones";
    </script>`,
  );
  await page.route("**/*", (route) => route.fulfill({ path: join(folder, new URL(route.request().url()).pathname) }));
  await page.goto("http://localhost/index.html");
  await expect(page.locator("body")).toHaveText("7 cones");
});
