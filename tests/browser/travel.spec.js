// The travelling weight: the bead, the slider, the keys and Play.
import { expect, test } from "./fixture.js";
import { example } from "./problems.js";

const middle = async (shape) => {
  const { x, y, width, height } = await shape.boundingBox();
  return [x + width / 2, y + height / 2];
};

test("a link's `at` puts the bead there, and each term has its exact weight", async ({ app, page }) => {
  await app.open({ at: "1/10" });
  await expect.poll(() => app.weights()).toEqual(["x^2:51/5 y:37/10", "y^2:37/5 x*z:63/10 y*z:49/10"]);
  await expect(app.omega).toHaveText("ω=(5.10, 3.70, 1.20) ");
  const [bead, expected] = [await middle(app.bead), await app.pointAt([5.1, 3.7, 1.2])];
  expect(Math.hypot(bead[0] - expected[0], bead[1] - expected[1])).toBeLessThan(1.5);
  await expect(page.locator(".commentary")).toContainText(/xz is gaining on the marked y2.*2\/9/);
  await expect(page.getByRole("img", { name: /cross at the next wall/ })).toBeVisible();
});

test("the slider snaps to a wall, where two terms tie, and goes on to the target", async ({ app, page }) => {
  await app.open();
  await app.slider.fill("0.225");
  await expect(app.basis.locator(".tie")).toHaveText(["y2", "xz"]);
  await expect(page).toHaveURL(/at=2(\/|%2F)9/);
  await app.slider.press("ArrowRight");
  await expect.poll(async () => (await app.weights())[2]).toBe("x*z:669/100 y^2:331/50 y*z:477/100");
  await app.slider.press("End");
  await expect(app.title).toHaveText("Target");
  await expect(app.marks).toHaveText(["x2", "xy2", "xz", "y2z2"]);
});

test("a drag along the path moves the bead, and leaves σ where it is", async ({ app, page }) => {
  await app.open();
  await page.mouse.move(...(await middle(app.bead)));
  await page.mouse.down();
  await page.mouse.move(...(await app.pointAt([5.4, 2.8, 1.8])), { steps: 5 });
  await page.mouse.up();
  await expect.poll(async () => Number(await app.slider.inputValue())).toBeCloseTo(0.4, 1);
  await expect(app.title).toHaveText("After step 1");
  await expect(page.locator("#from")).toHaveValue("weight(5,4,1; grevlex)");
});

test("the bead slides to the wall through weights in between", async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => {
    window.time = performance.now();
    performance.now = () => window.time;
  });
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/at=2/);
  await page.evaluate(() => (window.time += 400));
  await expect(app.slider).toHaveValue(/^0\.111/);
  await page.evaluate(() => (window.time += 500));
  await expect(app.title).toHaveText("At wall 1 of 2");
});

test("keys that come faster than the page draws each count", async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => {
    for (const key of ["Left", "Right", "Right", "Right"]) dispatchEvent(new KeyboardEvent("keydown", { key: `Arrow${key}` }));
  });
  await expect(page.locator(".stepper [aria-current]")).toHaveText("2Their basis");
});

test("Play goes to the end and stops", async ({ app }) => {
  await app.open({ step: 2 });
  await app.button("Play").click();
  await expect(app.title).toHaveText("Target");
  await expect(app.button("Play")).toBeVisible();
});

test("pointing weighs the terms there, and a click gives the cone", async ({ app, page }) => {
  await app.open();
  const at = await app.pointAt([1, 3, 1]);
  await page.mouse.move(...at);
  await expect(page.getByRole("tooltip")).toHaveText("⟨x4, y⟩");
  await expect.poll(async () => (await app.weights())[0]).toBe("y:3 x^2:2");
  await expect(app.views).toContainText("y outweighs the marked x2");
  await page.mouse.click(...at);
  await expect(app.title).toHaveText("Selected cone");
  await app.expectBasis(["y−x2", "x4−x2z−xz"]);
  await expect(app.views.locator(".walls tbody tr")).toHaveCount(2);
  await expect(app.views.locator("dd").nth(1)).toHaveText("(1, 3, 1) ");
  await expect(app.views.locator("dd").nth(2)).toContainText("(1,2,2)");
});

test("a wall and a vertex give their initial forms, and the cones that meet there", async ({ app, page }) => {
  await app.open();
  await page.mouse.click(...(await app.pointAt([1, 1, 1])));
  await expect(app.title).toHaveText("Selected vertex");
  await expect(app.views.locator("dd .polynomial")).toHaveCount(await app.basis.count());
  await expect(app.views).toContainText("5 cones");
  await page.mouse.click(...(await app.pointAt([4, 8, 1])));
  await expect(app.title).toHaveText("Selected wall");
  await expect(page).toHaveURL(/point=/);
  await app.button("Select the cone of x^4, y").click();
  await expect(app.marks).toHaveText(["x4", "y"]);
  await page.keyboard.press("Escape");
  await expect(app.title).toHaveText("Start");
});

test("a walk without weights has a bead too, and crosses one wall at a vertex", async ({ app }) => {
  await app.open({ ideal: "x^2 + y*z, x*y + z^2", from: "weight(3,8,4)", to: "weight(7,2,6)", algorithm: "generic", step: 1, move: 1 });
  await expect(app.bead).toHaveCount(1);
  await expect(app.omega).toContainText("(10, 10, 10)/2");
  await expect(app.basis.locator(".light")).not.toHaveCount(0);
});

test("a large basis shows first what the next wall changes", async ({ app }) => {
  await app.open({ ideal: example("cyclic5"), step: 1, move: 0 });
  await expect(app.basis).toHaveCount(5);
  await expect(app.views.locator(".commentary")).toContainText("is gaining on the marked");
});
