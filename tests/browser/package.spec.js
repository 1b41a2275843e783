// The tarball from `npm pack`, installed elsewhere, in Node, in a plain page and under Vite.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import { serve } from "../../scripts/static-server.mjs";
import { ENDLESS, example } from "./problems.js";

const SEVEN_CONES = example("seven-cones");
/** With a constant that is long enough for primes to be used, unless the steps are asked for. */
const KATSURA_4 = `a + 2b + 2c + 2d + 2e - 1000003, a^2 + 2b^2 + 2c^2 + 2d^2 + 2e^2 - a,
  2ab + 2bc + 2cd + 2de - b, b^2 + 2ac + 2bd + 2ce - c, 2bc + 2ad + 2be - d`;

let folder, fanwalk, threaded;

test.beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), "fanwalk-"));
  const npm = (...words) => execFileSync("npm", [...words, "--silent"], { cwd: folder, encoding: "utf8" });
  writeFileSync(join(folder, "package.json"), "{}");
  writeFileSync(join(folder, "main.mjs"), 'export * as fanwalk from "fanwalk"; export * as threaded from "fanwalk/worker";');
  npm("install", "--offline", "--no-audit", npm("pack", resolve("pkg")).trim());
  ({ fanwalk, threaded } = await import(pathToFileURL(join(folder, "main.mjs"))));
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
  const line = await fanwalk.tropical("x + y + 1", { min: true, prevariety: true });
  expect(line.cones.map(({ rays }) => rays.join())).toEqual(["-1,-1", "0,1", "1,0"]);
  expect(line.prevariety).toMatchObject({ tropicalBasis: true, cones: line.cones.map(({ rays }) => ({ rays })) });
  expect(await fanwalk.tropicalWeight("x + y + 1", [1, "-1/2"])).toMatchObject({ member: false, monomial: "x" });
  expect((await fanwalk.split("xy")).systems.flatMap(({ basis }) => basis).sort()).toEqual(["x", "y"]);
});

test("bad input and a spent budget reject, and the next call works", async () => {
  const failure = (promise) => promise.then(() => "no failure", ({ message, outOfBudget }) => [message, outOfBudget]);
  expect(await failure(fanwalk.walk("x^2 +* y"))).toEqual([expect.stringContaining("line 1"), false]);
  expect(await failure(fanwalk.walk("x", { stesp: true }))).toEqual([expect.stringContaining("stesp"), false]);
  expect(await failure(fanwalk.fan(KATSURA_4, { timeout: 1e-6 }))).toEqual([expect.stringContaining("time"), true]);
  expect((await fanwalk.walk("2x - 1")).basis).toEqual(["x - 1/2"]);
});

test("draw gives a picture that stands alone", async ({ page }) => {
  const svg = await fanwalk.draw(SEVEN_CONES, { step: 1, width: 400, height: 300 });
  await page.setContent(`${svg}<img src="data:image/svg+xml,${encodeURIComponent(svg)}">`);
  await expect(page.locator("[data-cone]")).toHaveCount(7);
  await expect(page.locator(".stroke-path").first()).toHaveCSS("stroke", "rgb(11, 92, 173)");
  await expect(page.locator("img")).toHaveJSProperty("naturalWidth", 400);
  // An id or a style sheet would clash with the page around it, or with a second picture.
  expect(svg).not.toMatch(/ id=|<style|href|url\(/);
  expect(await fanwalk.draw(SEVEN_CONES, { figure: "staircase" })).not.toContain("data-cone");
  await expect(fanwalk.draw(SEVEN_CONES, { step: 3 })).rejects.toThrow("the last is 2");
  await expect(fanwalk.draw(SEVEN_CONES, { width: 0 })).rejects.toThrow("240");
});

test("fanwalk/worker has a twin of every function, with the same results and errors", async () => {
  expect(Object.keys(threaded)).toEqual(Object.keys(fanwalk));
  const inputs = {
    cases: ["parameters: a\nax - 1"],
    implicitize: ["x = t^2, y = t^3"],
    knapsack: ["weights: 5, 12\ntotal: 43"],
    toric: ["1 1 1\n0 1 2"],
    tropicalWeight: ["x + y + 1", [1, 1n], { min: true }],
  };
  const untimed = (result) => JSON.stringify(result).replace(/"seconds":[^,}]*/g, "");
  for (const name of Object.keys(fanwalk).filter((name) => name !== "FanwalkError")) {
    const input = inputs[name] ?? ["x^2 - 1, y^2 - x"];
    expect(untimed(await threaded[name](...input)), name).toBe(untimed(await fanwalk[name](...input)));
  }
  await expect(threaded.walk("x^2 +* y")).rejects.toThrow(fanwalk.FanwalkError);
  await expect(threaded.fan(KATSURA_4, { timeout: 1e-6 })).rejects.toMatchObject({ outOfBudget: true });
  await expect(fanwalk.walk("x", { signal: AbortSignal.abort() })).rejects.toThrow("fanwalk/worker");
});

test("a worker streams the steps that its result has", async () => {
  for (const [problem, options] of [[SEVEN_CONES, { steps: true }], [KATSURA_4, {}]]) {
    const heard = [];
    const onStep = (step, index) => heard.splice(index, Infinity, step);
    const { steps } = await threaded.walk(problem, { ...options, onStep });
    expect([heard, steps.length > 1]).toEqual([steps, true]);
  }
});

test("a signal or a throwing listener ends one call, and no other", async () => {
  const endless = `field: GF(32003)\n${ENDLESS}`;
  const [atStep, atProgress] = [new AbortController(), new AbortController()];
  const refuse = () => {
    throw new Error("enough");
  };
  const outcomes = await Promise.allSettled([
    threaded.walk(endless, { signal: atStep.signal, onStep: (_, index) => atStep.abort(index) }),
    threaded.fan(endless, { signal: atProgress.signal, onProgress: (words) => atProgress.abort(words) }),
    threaded.walk(endless, { signal: AbortSignal.abort("before") }),
    threaded.walk(endless, { onStep: refuse }),
    threaded.fan(SEVEN_CONES),
  ]);
  const ends = outcomes.map(({ value, reason }) => value?.count ?? reason);
  expect(ends).toEqual([0, "no start basis yet", "before", new Error("enough"), 7]);
});

test("Node exits by itself after calls that ended and calls that were aborted", () => {
  const script = `import { walk } from "fanwalk/worker";
    const stop = new AbortController();
    await walk(${JSON.stringify(ENDLESS)}, { signal: stop.signal, onProgress: () => stop.abort() }).catch(({ name }) => console.log(name));
    for (const problem of ["2x - 1", "3x - 1"]) console.log(...(await walk(problem)).basis);`;
  const output = execFileSync("node", ["--input-type=module", "--eval", script], { cwd: folder, encoding: "utf8", timeout: 100_000 });
  expect(output).toBe("AbortError\nx - 1/2\nx - 1/3\n");
});

/** Writes a page that uses both entries, and gives its folder. */
function writePage(name, plain, worker) {
  const root = join(folder, name);
  mkdirSync(root, { recursive: true });
  writeFileSync(join(root, "index.html"), '<body><script type="module" src="./page.js"></script>');
  writeFileSync(
    join(root, "page.js"),
    `import { fan } from "${plain}";
    import { draw, walk } from "${worker}";
    async function run() {
      const [problem, stop] = [${JSON.stringify(SEVEN_CONES)}, new AbortController()];
      const options = { signal: stop.signal, onStep: () => stop.abort("stopped at a step") };
      const end = await walk(${JSON.stringify(`field: GF(32003)\n${ENDLESS}`)}, options).catch(String);
      return "<p>" + (await fan(problem)).count + " cones, " + end + "</p>" + (await draw(problem));
    }
    run().catch((error) => "<p>" + error).then((html) => (document.body.innerHTML = html));`,
  );
  return root;
}

async function expectPageWorks(page, url) {
  await page.goto(url);
  await expect(page.locator("p")).toHaveText("7 cones, stopped at a step");
  await expect(page.locator("[data-cone]")).toHaveCount(7);
}

test("a plain page imports it from another origin, with no bundler", async ({ page }) => {
  const copy = "http://127.0.0.1:8000/node_modules/fanwalk";
  writePage("plain", `${copy}/index.js`, `${copy}/worker.js`);
  const headers = { "access-control-allow-origin": "*" };
  await page.route(/^http/, (route) => route.fulfill({ headers, path: join(folder, new URL(route.request().url()).pathname) }));
  await expectPageWorks(page, "http://localhost/plain/index.html");
});

for (const name of ["vite6", "vite7"]) {
  const settings = () => ({ root: writePage(name, "fanwalk", "fanwalk/worker"), configFile: false, logLevel: "error" });

  test(`it works under the dev server of ${name}, with no settings`, async ({ page }) => {
    const vite = await import(name);
    const server = await vite.createServer({ ...settings(), server: { host: "127.0.0.1", port: 0 } });
    try {
      await expectPageWorks(page, (await server.listen()).resolvedUrls.local[0]);
    } finally {
      await server.close();
    }
  });

  test(`a build by ${name} works, and loads the wasm as a file`, async ({ page }) => {
    const vite = await import(name);
    await vite.build(settings());
    const [site, requests] = [await serve(join(folder, name, "dist")), []];
    page.on("request", (request) => requests.push(request.url()));
    await expectPageWorks(page, site.url).finally(site.close);
    expect(requests.filter((url) => url.includes("wasm"))).toEqual([expect.stringMatching(/\.wasm$/)]);
  });
}
