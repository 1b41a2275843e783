// Understanding a step: the four moves, the next wall, the staircase and Predict.
import { expect, expectSet, test } from "./fixture.js";

test("a crossing is shown in four moves, with the tied terms lit", async ({ app }) => {
  await app.open({ step: 1, move: 123 });
  const move = (number) => app.inspector.locator(".move").nth(number - 1);
  await expectSet(move(1).locator(".tie"), ["x2", "y2", "xz"]);
  await expectSet(move(2).locator(".marked"), ["xz", "x2", "xy2", "y4"]);
  await expect(move(3).locator(".polynomial")).toHaveCount(4);
  await expect(move(4).locator(".polynomial")).toHaveCount(4);
});

test("an inequality and its terms light each other", async ({ app }) => {
  await app.open({ walls: 1 });
  const rows = app.inspector.locator(".walls tbody tr");
  await expect(rows.locator("td:last-child")).toHaveText(["2/9 0.222 next", "3/5 0.600", "never"]);
  await rows.first().hover();
  await expectSet(app.basis.locator(".lit"), ["y2", "xz"]);
  await expect(app.stage.locator(".picture .stroke-chosen")).not.toHaveCount(0);
  await app.basis.first().locator(".term").last().hover();
  await expect(rows.last()).toHaveClass(/lit/);
  await expect(rows.first()).not.toHaveClass(/lit/);
});

test("the staircase follows the steps and counts the standard monomials", async ({ app }) => {
  await app.open({ ideal: "x^2 - y, y^2 - 1", from: "lex", to: "lex(y > x)" });
  const panel = await app.tab("Staircase");
  await expect(panel.getByRole("img")).toHaveAccessibleName(/4 standard monomials/);
  await app.button("Next step").click();
  await expect(panel.locator("dd")).toHaveText(["⟨x4, y⟩", "x2, y2", "x4, y"]);
});

test("Predict hides what is ahead, and marks the answers", async ({ app, page }) => {
  await app.open({ step: 1 });
  await app.button("Predict").click();
  await expect(app.crossings).toHaveCount(1);
  await expect(app.result).toHaveCount(0);
  const predict = page.locator(".predict");
  await predict.getByRole("button", { name: "None" }).click();
  await expect(predict.getByRole("status")).toContainText("Not quite");
  for (const lead of ["xz", "x2", "xy2", "y2z2"]) {
    await predict.locator("[aria-pressed]", { hasText: new RegExp(`^${lead}$`) }).click();
  }
  await app.button("Check").click();
  await expect(predict.getByRole("status").last()).toHaveText("Right.");
  await app.button("Cross the wall").click();
  await expect(app.crossings).toHaveCount(2);
});
