// The tropical variety: lit in the fan, and as a picture of its own.
import AxeBuilder from "@axe-core/playwright";
import { readFile } from "node:fs/promises";
import { expect, test } from "./fixture.js";
import { ENDLESS, example } from "./problems.js";

const verdict = (page) => page.getByRole("group", { name: "Tropical verdict" });
const pieces = (page) => page.locator(".variety [data-piece]");
const picture = (page) => page.locator(".variety svg.figure");
const facts = (page) => page.locator(".tropical .answer");

/** The line in which two planes meet. Its fan has walls, and none of them is tropical. */
const LINE = { ideal: "x + y + z, x + 2*y + 3*z + 1", from: "weight(3,2,1; lex)", to: "weight(3,2,1; lex)" };
const CUBIC = { ideal: example("tropical-cubic"), tab: "tropical", valuation: "t" };

test("a switch lights the walls that belong, and only then is the variety's code loaded", async ({ app, page }) => {
  const loaded = [];
  page.on("request", (request) => loaded.push(request.url()));
  await app.open({ ideal: "x + y + z" });
  expect(loaded.filter((url) => url.endsWith("questions_bg.wasm"))).toEqual([]);
  await app.button("Show").click();
  await page.getByLabel("Tropical variety", { exact: true }).check();
  await expect(page.locator("path[data-tropical]")).toHaveCount(3);
  await expect(page.locator("circle[data-tropical]")).toHaveCount(4);
  await expect(page).toHaveURL(/tropical=1/);
  await app.editor.fill(LINE.ideal);
  await expect(page.locator("[data-tropical]")).toHaveCount(1);
  await page.getByLabel("Tropical variety", { exact: true }).uncheck();
  await expect(page.locator("[data-tropical]")).toHaveCount(0);
});

test("pointing at a wall gives its initial ideal, and the monomial that rules it out", async ({ app, page }) => {
  await app.open({ ...LINE, tropical: 1 });
  await page.mouse.move(...(await app.pointAt([1, 1, 2])));
  await expect(verdict(page)).toContainText("the monomial z rules it out");
  await page.mouse.move(...(await app.pointAt([3, 3, 1])));
  await expect(verdict(page)).toContainText(/Not in the variety.*Initial ideal⟨[xy], [xy]⟩/);
  await page.mouse.move(...(await app.pointAt([1, 1, 1])));
  await expect(verdict(page)).toContainText(/In the variety.*y\+2z/);
});

test("a ray and its dual edge light together, and the link keeps the choice", async ({ app, page }) => {
  await app.open({ ideal: "x^2 + y^2 + x*y^2 + 1", tab: "tropical" });
  // The origin, four rays and four regions, each once in the plane and once in the polygon.
  await expect(pieces(page)).toHaveCount(18);
  await expect(picture(page).locator("circle + text").filter({ hasText: /^2$/ })).toHaveCount(2);
  const box = await page.locator('[data-piece="2"]').last().boundingBox();
  await page.mouse.click(box.x + box.width / 3, box.y + box.height / 2);
  await expect(page).toHaveURL(/piece=2/);
  await page.reload();
  await expect(picture(page).locator("path.stroke-chosen")).toHaveCount(2);
  await expect(verdict(page)).toContainText(/A ray of multiplicity 2.*\(0, −1\).*⟨x2\+1⟩/);
  await page.getByLabel("Convention").selectOption("min");
  await expect(facts(page)).toContainText("least weight");
  await expect(page).not.toHaveURL(/piece=/);
});

test("a solid turns by drag and by key, and the link keeps its turn", async ({ app, page }) => {
  await app.open({ ideal: "x + y + z + 1", tab: "tropical" });
  await expect(pieces(page)).toHaveCount(11);
  const [before, { x, y }] = [await picture(page).innerHTML(), await picture(page).boundingBox()];
  await page.mouse.move(x + 20, y + 20);
  await page.mouse.down();
  await page.mouse.move(x + 60, y + 40, { steps: 4 });
  await page.mouse.up();
  await expect(page).toHaveURL(/spin=338(,|%2C)30/);
  await expect.poll(() => picture(page).innerHTML()).not.toBe(before);
  for (const key of ["ArrowLeft", "ArrowLeft", "ArrowUp"]) await page.keyboard.press(key);
  await expect.poll(() => picture(page).innerHTML()).toBe(before);
  await page.keyboard.press("n");
  await expect(verdict(page)).toContainText("The origin");
});

test("the examples open on their pictures", async ({ app, page }) => {
  await app.open();
  await app.choose("Examples", "A tropical cubic");
  await expect(facts(page)).toContainText(/9 vertices, 9 bounded edges, 9 rays\s*Cycles\s*1/);
  await expect(app.stage.locator("[data-piece]")).toHaveCount(2 * (9 + 18 + 10));
  await app.choose("Examples", "The Grassmannian of lines");
  await expect(app.stage.locator("circle[data-piece]")).toHaveCount(10);
  await expect(app.stage.locator("polygon[data-piece]")).toHaveCount(15);
  await expect(facts(page)).toContainText(/f-vector\s*\(1, 10, 15\)/);
  await app.button("Back to the Gröbner fan").click();
  await expect(app.cones.first()).toBeVisible();
  await app.choose("Examples", "A tropical surface");
  await expect(page.locator(".views .variety .turnable")).toBeVisible();
  await expect(page.locator("path[data-tropical]")).not.toHaveCount(0);
});

test("what has no picture says what it is", async ({ app, page }) => {
  for (const [ideal, words] of [
    ["x*y", /empty/],
    ["x*y - z*w", /linear space/],
    ["x + y + z + w + 1", /There is no picture.*Tropical basis\s*yes.*Rays and cones/s],
  ]) {
    await app.open({ ideal, tab: "tropical", large: 1 });
    await expect(facts(page)).toContainText(words);
    await expect(picture(page)).toHaveCount(0);
  }
});

test("a long run can be stopped", async ({ app, page }) => {
  await page.goto(`${app.url}#v=1&tab=tropical&ideal=${encodeURIComponent(ENDLESS.split("\n").slice(2).join(","))}`);
  await facts(page).getByRole("button", { name: "Stop" }).click();
  await expect(facts(page).getByRole("button", { name: "Run again" })).toBeVisible();
});

test("the picture is saved without the pointer's shapes", async ({ app, page }) => {
  await app.open(CUBIC);
  await expect(picture(page)).toBeVisible();
  const sheet = await app.menu("Export");
  const save = async (name) => {
    const button = sheet.getByRole("button", { name, exact: true }).first();
    const [file] = await Promise.all([page.waitForEvent("download"), button.click()]);
    return readFile(await file.path(), "latin1");
  };
  const svg = await save("SVG");
  expect([svg.includes("Newton polygon"), svg.includes("data-piece")]).toEqual([true, false]);
  expect(await save("TikZ")).toMatch(/tikzpicture.*Newton polygon/s);
  expect((await save("PNG")).slice(1, 4)).toBe("PNG");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, colorScheme: "dark", reducedMotion: "reduce" });

  test("a tap and its verdict are seen together", async ({ app, page }) => {
    await app.open({ ideal: "x + y + z", from: "lex", tab: "tropical" });
    await page.touchscreen.tap(...(await app.pointAt([1, 3, 3])));
    await expect(verdict(page)).toContainText(/In the variety.*⟨y\+z⟩/);
    await expect(verdict(page)).toBeInViewport({ ratio: 1 });
    await app.open(CUBIC);
    await app.button("Enlarge the variety").tap();
    await app.stage.locator('circle[data-piece="0"]').tap();
    await expect(verdict(page)).toContainText("A vertex");
    for (const part of [verdict(page), picture(page)]) await expect(part).toBeInViewport({ ratio: 1 });
    const { violations } = await new AxeBuilder({ page }).include("main").analyze();
    expect(violations.map(({ id }) => id)).toEqual([]);
  });

  test("a finger turns a solid, though each frame replaces what it touched", async ({ app, page }) => {
    await app.open({ ideal: example("tropical-surface"), tab: "tropical", large: 1 });
    await expect(pieces(page)).toHaveCount(11);
    const device = await page.context().newCDPSession(page);
    const touch = (type, x) => device.send("Input.dispatchTouchEvent", { type, touchPoints: x ? [{ x, y: 240 }] : [] });
    await touch("touchStart", 160);
    for (const x of [190, 220, 240]) {
      const before = await picture(page).innerHTML();
      await touch("touchMove", x);
      await expect.poll(() => picture(page).innerHTML()).not.toBe(before);
    }
    await touch("touchEnd");
    await expect(page).toHaveURL(/spin=358/);
    await expect(page).not.toHaveURL(/piece=/);
  });
});
