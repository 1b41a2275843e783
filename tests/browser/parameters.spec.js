// Problems with parameters: sliders, the tree of cases and the plane.
import { expect, expectSet, test } from "./fixture.js";

const SEVEN_CONES = { ideal: "x^2 - a*y, x*z - y^2 + y*z", parameters: "a", from: "weight(5,4,1; grevlex)" };
const LINES = { ideal: "a*x + y - 1, x + a*y - b", parameters: "a, b", tab: "cases" };

const slider = (page, name) => page.getByRole("slider", { name, exact: true });
const holding = (page) => page.locator(".case > button[aria-pressed=true]");

test("a letter becomes a parameter with one click, and the basis is generic", async ({ app, page }) => {
  await app.open();
  await app.editor.fill("x^2 - (a + 1)*y, x*z - y^2 + y*z");
  await app.button("Make a a parameter").click();
  await expect(page.getByLabel("From", { exact: true })).toHaveValue("weight(5,4,1; grevlex)");
  await expect(app.cones).toHaveCount(7);
  await app.expectBasis(["x2−(a+1)y", "y2−xz−yz"]);
  expect(await app.weights()).toContain("x^2:10 y:4");
});

test("an undeclared name can be made a parameter or a variable", async ({ app, page }) => {
  for (const [choice, ring] of [["parameter", "ℚ(k)[x,"], ["variable", "k]"]]) {
    await app.open({ ideal: "x - k*y", vars: "x, y" }, "error");
    await app.button(`Make it a ${choice}`).click();
    await app.reaches("done");
    await expect(page.locator(".as-read .ring")).toContainText(ring);
  }
});

test("a slider snaps to the value at which walls vanish, and the link holds it", async ({ app, page }) => {
  await app.open({ ...SEVEN_CONES, "value-a": "2" });
  await expect(app.cones).toHaveCount(7);
  const mark = await page.locator('[data-special="0"]').boundingBox();
  await page.mouse.click(mark.x + 6, mark.y + mark.height / 2);
  await expect(page.getByLabel("Value of a")).toHaveValue("0");
  await app.expectBasis(["x2", "y2−xz−yz"]);
  await expect(app.cones).not.toHaveCount(7);
  await expect(page).toHaveURL(/value-a=0(&|$)/);
  await slider(page, "a").press("ArrowRight");
  await app.expectBasis(["x2−110y", "y2−xz−yz"]);
  await expect(app.cones).toHaveCount(7);
  await app.button("Let it be any value").click();
  await app.expectBasis(["x2−ay", "y2−xz−yz"]);
});

test("an irrational special value is taken exactly", async ({ app, page }) => {
  await app.open({ ideal: "x^2 + (a^2 - 2)*y", parameters: "a", "value-a": "1.4" });
  await expect(page.locator("[data-special]")).toHaveCount(2);
  await slider(page, "a").press("ArrowRight");
  await app.expectBasis(["x2"]);
});

test("a value that is no number is reported, and can be mended", async ({ app, page }) => {
  await app.open({ ...SEVEN_CONES, "value-a": "two" }, "error");
  await expect(page.getByRole("alert")).toContainText("“two”, is not a number");
  await page.getByLabel("Value of a").fill("2");
  await app.expectBasis(["x2−2y", "y2−xz−yz"]);
});

test("the generic result says what it assumes, and a case draws its own walk", async ({ app, page }) => {
  await app.open({ ideal: "x + a*y, x + y", parameters: "a", tab: "result" });
  await expectSet(app.result.and(page.locator(".polynomials *")), ["x", "y"]);
  await expect(page.locator(".assumes")).toContainText("a−1≠0");
  await app.button("See all cases").click();
  await expect(page.locator(".case")).toHaveCount(2);
  await expect(holding(page)).toContainText("1 solution");
  await page.locator(".case > button", { hasText: "infinitely many" }).click();
  await expect(holding(page)).toContainText("infinitely many");
  await expect(page.getByLabel("Value of a")).toHaveValue("1");
  await app.expectBasis(["x+y"]);
});

test("dragging in the plane reaches a curve and a dot", async ({ app, page }) => {
  await app.open(LINES);
  const dots = page.locator(".case-map circle.fill-text");
  await expect(dots).toHaveCount(2);
  const boxes = await Promise.all((await dots.all()).map((dot) => dot.boundingBox()));
  const { x, y } = boxes.toSorted((one, other) => other.x - one.x)[0];
  await page.mouse.move(x + 40, y + 40);
  await page.mouse.down();
  await expect(holding(page)).toContainText("1 solution");
  await page.mouse.move(x + 6, y + 40);
  await expect(holding(page)).toContainText("no solution");
  await page.mouse.move(x + 5, y + 5);
  await page.mouse.up();
  await expect(holding(page)).toContainText("infinitely many");
  for (const name of ["a", "b"]) await expect(page.getByLabel(`Value of ${name}`)).toHaveValue("1");
});

test("on a phone, the picture, both sliders and the basis are in sight together", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.open();
  await app.choose("Examples", "A robot arm");
  for (const part of [slider(page, "a"), slider(page, "b"), app.slider, app.cones.first(), app.basis.first()]) {
    await expect(part).toBeInViewport({ ratio: 0.9 });
  }
});

test("the tutorial's steps lead where it says", async ({ app, page }) => {
  await app.open();
  await app.editor.fill("x^2 + y^2 = 4\nxy = 1");
  await app.expectBasis(["x2+y2−4", "xy−1", "y3+x−4y"]);
  await app.button("Go to the wall").click();
  await expect(page).toHaveURL(/at=2\/3/);
  for (let move = 0; move < 4; move++) await app.button("Next move").click();
  await app.expectBasis(["x+y3−4y", "y4−4y2+1"]);
  await app.editor.fill("x^2 + y^2 = 4\nxy = a");
  await app.button("Make a a parameter").click();
  await expect(page.locator('[data-special="0"]')).toHaveCount(1);
});
