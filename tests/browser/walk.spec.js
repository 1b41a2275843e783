// The main job: type an ideal, see its walk, and step through it.
import { expect, expectSet, test } from "./fixture.js";
import { ENDLESS, example } from "./problems.js";

test("the page opens on seven cones and two crossings", async ({ app, page }) => {
  await app.open();
  await expect(app.cones).toHaveCount(7);
  await expect(app.crossings).toHaveCount(2);
  await expect(page.locator("[data-path]")).toHaveCount(1);
  await app.expectBasis(["x2−y", "y2−xz−yz"]);
  await expect(page.locator(".tagline")).toBeVisible();
  await expect(page.getByRole("tab")).toHaveText(["Walk", "Result", "Fan", "Ideal"]);
});

test("a typed ideal is walked, though the example's weights do not fit it", async ({ app, page }) => {
  await app.open({ tab: "result" });
  await app.editor.fill("xy - 1, x² + y² = 4");
  await expect(page.locator(".as-read")).toContainText("ℚ[x, y]");
  await expectSet(app.result, ["y4−4y2+1", "x+y3−4y"]);
  await expect(app.cones).toHaveCount(4);
});

test("orders are chosen from a menu, and one click swaps them", async ({ app, page }) => {
  await app.open({ tab: "result" });
  await page.getByLabel("Choose the target order").selectOption("lex");
  await app.button("Swap the orders").click();
  await expect(page.locator("#from")).toHaveValue("lex");
  await expect(page.locator("#to")).toHaveValue(/^weight\(5, ?4, ?1; grevlex\)$/);
  await expect(app.result).toHaveCount(2);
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
  await app.open({ tab: "result" });
  for (const [index, name] of names.entries()) {
    await (await app.menu("Examples")).locator(".item").nth(index).click();
    await expect(app.editor, name).toHaveValue(example(name).split("ideal:\n")[1].trim());
    // An example may open another view.
    await app.tab("Result");
    await expect(app.result.first(), name).toBeVisible();
    await expect(page.getByRole("alert"), name).toHaveCount(0);
  }
});

test("long work can be stopped, and never replaces a newer answer", async ({ app }) => {
  await app.open({ tab: "result" });
  await app.editor.fill(ENDLESS);
  await expect(app.basis).toHaveCount(9);
  await app.stage.getByRole("button", { name: "Stop" }).click();
  await app.reaches("stopped");
  await expect(app.basis).toHaveCount(9);
  await app.button("Run again").click();
  await app.reaches("running");
  await app.editor.fill("x - y^2");
  await expect(app.result).toHaveText(["x−y2"]);
  await app.reaches("done");
});

test("the echo keeps the typed order, and marks what it leaves out", async ({ app, page }) => {
  await app.open({ ideal: "y - x^2 + 3, x^9, x^8, x^7, x^6, x^5, x^4, x^3" });
  const echo = page.locator(".as-read");
  await expect(echo.locator(".polynomial").first()).toHaveText("⟨y−x2+3,");
  await echo.getByRole("button", { name: "2 more" }).click();
  await expect(echo.locator(".polynomial")).toHaveCount(8);
});

test("a pasted script shows how it was read, and can give way to that problem", async ({ app, page }) => {
  await app.open({ tab: "result" });
  await app.editor.fill("R = QQ[x,y,z]\nI = ideal(x*y, x*z)\ngens gb saturate(I, x)");
  await expect(page.locator(".script")).toContainText(/Macaulay2.*QQ.*x, y, z.*saturat/);
  await expectSet(app.result, ["y", "z"]);
  await app.button("Replace the script by this").click();
  await expect(app.editor).not.toHaveValue(/gens/);
  await expect(page.locator(".script")).toHaveCount(0);
  await expectSet(app.result, ["y", "z"]);
});
