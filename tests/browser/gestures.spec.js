// Touching the picture: dragging, flipping, zoom and the lens.
import { expect, test } from "./fixture.js";
import { example } from "./problems.js";

const widthOf = async (shape) => (await shape.boundingBox()).width;

test("the path follows a handle while it is dragged, and the handle snaps", async ({ app, page }) => {
  await app.open();
  await page.mouse.move(...(await app.pointAt([6, 1, 3])));
  await page.mouse.down();
  await page.mouse.move(...(await app.pointAt([1, 3, 1])), { steps: 4 });
  await expect(app.crossings).toHaveCount(1);
  const [x, y] = await app.pointAt([1, 1, 1]);
  await page.mouse.move(x + 3, y + 3);
  await page.mouse.up();
  await expect(page.locator("#to")).toHaveValue("weight(1,1,1; lex)");
  await expect(page).toHaveURL(/to=weight%281,1,1/);
  await expect(app.cones).toHaveCount(7);
});

test("a walk can start or end in a chosen cone", async ({ app, page }) => {
  await app.open();
  await page.mouse.click(...(await app.pointAt([1, 3, 1])));
  await app.button("Walk here").click();
  await expect(app.crossings).toHaveCount(1);
  await app.slider.fill("1");
  await app.expectBasis(["y−x2", "x4−x2z−xz"]);
  await page.mouse.click(...(await app.pointAt([2, 9, 1])));
  await app.button("Start here").click();
  await expect(app.crossings).toHaveCount(0);
});

test("σ is pulled from under the bead, and its order keeps one weight", async ({ app, page }) => {
  await app.open({ ideal: "x^2 - y, x*z - y^2 + y*z", from: "weight(1,1,1)", to: "lex" });
  await page.mouse.move(...(await app.pointAt([1, 1, 1])));
  await page.mouse.down();
  await page.mouse.move(...(await app.pointAt([1, 1, 3])), { steps: 4 });
  await expect(page.locator("#from")).toHaveValue("weight(1,1,3; grevlex)");
  await page.mouse.move(...(await app.pointAt([1, 2, 2])));
  await page.mouse.up();
  await expect(page.locator("#from")).toHaveValue("weight(1,2,2; grevlex)");
});

test("the wheel and the keys zoom, and a drag pans", async ({ app, page }) => {
  await app.open();
  const cone = app.cones.first();
  const width = await widthOf(cone);
  await page.mouse.move(...(await app.pointAt([4, 4, 1.5])));
  await page.mouse.wheel(0, -60);
  await expect.poll(() => widthOf(cone)).toBeGreaterThan(1.1 * width);
  const { x } = await app.handle("sigma").boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + 200, 400, { steps: 2 });
  await page.mouse.up();
  await expect.poll(async () => (await app.handle("sigma").boundingBox()).x).toBeGreaterThan(x + 20);
  await page.keyboard.press("0");
  await expect.poll(() => widthOf(cone)).toBeCloseTo(width);
  await page.keyboard.press("+");
  await expect.poll(() => widthOf(cone)).toBeGreaterThan(1.1 * width);
});

test("the lens opens up the sliver at lex", async ({ app, page }) => {
  await app.open({ ideal: example("sturmfels"), step: 999 });
  const current = page.locator("[data-cone].fill-current");
  const height = async () => (await current.boundingBox()).height;
  const before = await height();
  await app.button("Show").click();
  await page.getByLabel("Widen this cone").check();
  await expect.poll(height).toBeGreaterThan(3 * before);
  await expect(app.cones).toHaveCount(360);
  await expect(page).toHaveURL(/lens=/);
});

test("the keyboard reaches every cone, and reads it", async ({ app, page }) => {
  await app.open();
  await page.locator(".picture").focus();
  const heard = new Set();
  const voice = app.views.locator("[aria-live]");
  for (let cone = 0; cone < 7; cone++) {
    const before = await voice.textContent();
    await page.keyboard.press("n");
    await expect(voice).not.toHaveText(before);
    heard.add(await voice.textContent());
  }
  expect(heard.size).toBe(7);
});
