// The main job: type an ideal, see its walk, and step through it.
import { expect, expectSet, test } from "./fixture.js";
import { ENDLESS, example } from "./problems.js";

test("the page opens on seven cones and two crossings", async ({ app, page }) => {
  await app.open();
  await expect(app.cones).toHaveCount(7);
  await expect(app.crossings).toHaveCount(2);
  await expect(page.locator("[data-path]")).toHaveCount(1);
  await expectSet(app.basis, ["x2−y", "y2−xz−yz"]);
  await app.button("Next step").click();
  await expect(app.inspector).toContainText("(47, 30, 13)");
  await app.button("Next step").click();
  await expect(app.inspector).toContainText("(28, 11, 11)");
});

test("keys, the slider and Play all step", async ({ app, page }) => {
  await app.open();
  await page.keyboard.press("ArrowRight");
  await expect(app.title).toHaveText("Step 1 of 2");
  await expectSet(app.inspector.locator(".basis .joined"), ["xz", "xy2", "y4"]);
  await page.keyboard.press("ArrowLeft");
  await expect(app.title).toHaveText("Start");
  await page.getByRole("slider", { name: "Step" }).fill("2");
  await expect(app.title).toHaveText("Step 2 of 2");
  await app.button("Play").click();
  await expect(app.button("Pause")).toBeVisible();
  await expect(app.button("Play")).toBeVisible();
  await expect(app.title).toHaveText("Step 2 of 2");
});

test("keys that come faster than the page draws each count", async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => {
    for (const key of ["ArrowLeft", "ArrowRight", "ArrowRight"]) dispatchEvent(new KeyboardEvent("keydown", { key }));
  });
  await expect(app.title).toHaveText("Step 2 of 2");
});

test("a typed ideal is walked, though the example's weights do not fit it", async ({ app, page }) => {
  await app.open();
  await app.editor.fill("xy - 1, x² + y² = 4");
  await expect(page.locator(".as-read")).toContainText("ℚ[x, y]");
  await expectSet(app.result, ["y4−4y2+1", "x+y3−4y"]);
  await expect(app.cones).toHaveCount(4);
});

test("orders are chosen from a menu, and one click swaps them", async ({ app, page }) => {
  await app.open();
  await page.getByLabel("Choose the target order").selectOption("lex");
  await app.button("Swap the orders").click();
  await expect(page.locator("#from")).toHaveValue("lex");
  await expect(page.locator("#to")).toHaveValue(/^weight\(5, ?4, ?1; grevlex\)$/);
  await expect(app.result).toHaveCount(2);
});

test("a cone shows its initial ideal when pointed at, and its basis when clicked", async ({ app, page }) => {
  await app.open();
  const at = await app.pointAt([1, 3, 1]);
  await page.mouse.move(...at);
  await expect(page.getByRole("tooltip")).toHaveText("⟨x4, y⟩");
  await page.mouse.click(...at);
  await expect(app.title).toHaveText("Selected cone");
  await expectSet(app.basis, ["y−x2", "x4−x2z−xz"]);
  await expect(app.inspector.locator(".walls tbody tr")).toHaveCount(2);
});

test("a mistake is placed, and the text and the last picture stay", async ({ app, page }) => {
  await app.open();
  await app.editor.fill("x^2 - y\nx*z - ) y");
  await app.reaches("error");
  await expect(page.getByRole("alert")).toContainText("Line 2, column 7");
  await expect(app.editor).toHaveValue("x^2 - y\nx*z - ) y");
  await expect(app.cones).toHaveCount(7);
});

test("Sturmfels' example has 360 cones", async ({ app }) => {
  await app.open();
  await app.choose("Examples", "360 cones");
  await expect(app.cones).toHaveCount(360);
});

test("every example in the menu opens", async ({ app, page }) => {
  const names = example("index").match(/^[\w-]+(?= \|)/gm);
  await app.open();
  for (const [index, name] of names.entries()) {
    await (await app.menu("Examples")).locator(".item").nth(index).click();
    await expect(app.editor, name).toHaveValue(example(name).split("ideal:\n")[1].trim());
    await expect(app.result.first(), name).toBeVisible();
    await expect(page.getByRole("alert"), name).toHaveCount(0);
  }
});

test("long work can be stopped, and never replaces a newer answer", async ({ app }) => {
  await app.open();
  await app.editor.fill(ENDLESS);
  await expect(app.basis).toHaveCount(9);
  await app.stage.getByRole("button", { name: "Stop" }).click();
  await app.reaches("stopped");
  await expect(app.basis).toHaveCount(9);
  await app.button("Run again").click();
  await app.reaches("running");
  await app.editor.fill("x - y^2");
  await app.reaches("done");
  await expect(app.result).toHaveText(["x−y2"]);
});
