// Understanding a step: the four moves, the next wall, the staircase, Predict and exercises.
import { expect, expectSet, test } from "./fixture.js";

test("each key press is one move of the working", async ({ app, page }) => {
  await app.open({ at: "2/9" });
  await page.keyboard.press("ArrowRight");
  await expect(app.working).toHaveText(["in(g1)=x2", "in(g2)=y2−xz"]);
  await expect(app.basis.locator(".light .term")).toHaveText(["y", "yz"]);
  await page.keyboard.press("ArrowRight");
  await expect(app.working).toContainText(["h2=−in(g2)=xz−y2", "S(h1,h2)=zh1−xh2=xy2", "h4=−S(h2,h3)=y4"]);
  await page.keyboard.press("ArrowRight");
  await expect(app.working).toContainText(["h3=zin(g1)+xin(g2)=xy2", "f3=zg1+xg2=xy2−xyz−yz"]);
  await expect(app.basis.locator(".light")).toHaveCount(0);
  await page.keyboard.press("ArrowRight");
  await expect(app.working).toContainText(["=f3+yf2=xy2−y3+y2z−yz"]);
  await expectSet(app.basis.locator(".joined"), ["xz", "xy2", "y4"]);
  await page.keyboard.press("Shift+ArrowLeft");
  await expect(app.title).toHaveText("At wall 1 of 2");
});

test("an inequality and its terms light each other", async ({ app }) => {
  await app.open({ walls: 1 });
  const rows = app.views.locator(".walls tbody tr");
  await expect(rows.locator("td:last-child")).toHaveText(["2/9≈ 0.222 next", "3/5≈ 0.600", "never"]);
  await rows.first().hover();
  await expectSet(app.basis.locator(".lit"), ["y2", "xz"]);
  await expect(app.stage.locator(".picture .stroke-chosen")).not.toHaveCount(0);
  await app.basis.first().locator(".term").last().hover();
  await expect(rows.last()).toHaveClass(/lit/);
  await expect(rows.first()).not.toHaveClass(/lit/);
});

test("a wall that the path only touches is not the next one", async ({ app }) => {
  await app.open({ ideal: "x^2-y,xz-y^2+yz", from: "grlex", to: "weight(6,1,3;lex)", walls: 1 });
  const times = app.views.locator(".walls tbody td:last-child");
  await expect(times.filter({ hasText: "next" })).toHaveText(["0 next"]);
  await expect(times.filter({ hasText: "only ties" })).toHaveCount(3);
});

test("the staircase follows the steps and counts the standard monomials", async ({ app }) => {
  await app.open({ ideal: "x^2 - y, y^2 - 1", from: "lex", to: "lex(y > x)" });
  const panel = await app.tab("Fan", "Staircase");
  await expect(panel.getByRole("img")).toHaveAccessibleName(/4 standard monomials/);
  await app.slider.fill("1");
  await expect(panel.locator("dd")).toHaveText(["⟨x4, y⟩", "x2, y2", "x4, y"]);
});

test("a drag turns the staircase as far as a button does", async ({ app, page }) => {
  await app.open();
  const solid = (await app.tab("Fan", "Staircase")).locator(".staircase");
  await expect(solid.getByRole("img")).toBeVisible();
  const faces = () => solid.locator("polygon").evaluateAll((all) => all.map((face) => face.getAttribute("points")));
  const [before, { x, y }] = [await faces(), await solid.boundingBox()];
  await app.button("Turn right").click();
  await expect.poll(faces).not.toEqual(before);
  await page.mouse.move(x + 100, y + 100);
  await page.mouse.down();
  await page.mouse.move(x + 60, y + 100, { steps: 8 });
  await page.mouse.up();
  await expect.poll(faces).toEqual(before);
});

test("Predict hides what is ahead, explains a wrong choice, and reveals the result", async ({ app, page }) => {
  await app.open({ step: 1 });
  await app.button("Predict").click();
  await expect(app.crossings).toHaveCount(1);
  await expect(app.slider).toBeDisabled();
  await expect(page.locator(".picture")).not.toContainText("x4");
  await expect(await app.tab("Result")).toContainText("hidden");
  await app.tab("Walk");
  const predict = page.locator(".predict");
  await predict.locator("button", { hasText: "2ωy" }).click();
  await expect(predict.getByRole("status")).toContainText(/Not quite.*y2 never overtakes xz: at τ it weighs 2 against 9.*3\/5/);
  await expect(predict.locator(".wrong")).toContainText("2ωy");
  await expect(predict.locator(".right")).toHaveText("ωy=ωz");
  for (const lead of ["xz", "x2", "xy2", "y4"]) {
    await predict.locator("[aria-pressed]", { hasText: new RegExp(`^${lead}$`) }).click();
  }
  await app.button("Check").click();
  await expect(predict.getByRole("status").last()).toContainText("y4 is overtaken on this wall");
  await app.button("Cross the wall").click();
  for (let move = 0; move < 4; move++) await page.keyboard.press("ArrowRight");
  await predict.getByRole("button", { name: "None" }).click();
  await expect(predict.getByRole("status")).toContainText("Right.");
  await expect(app.result).toHaveCount(4);
});

test("an exercise comes from the seed in its link", async ({ app, page }) => {
  await app.open();
  await app.choose("Lessons", "New exercise");
  await expect(page.locator(".predict button").first()).toBeVisible();
  await expect(page).toHaveURL(/exercise=\d+/);
  expect(page.url()).not.toContain("ideal=");
  const ideal = await app.editor.inputValue();
  await page.reload();
  await expect(page.locator(".predict button").first()).toBeVisible();
  await expect(app.editor).toHaveValue(ideal);
  await app.editor.fill("x - y");
  await expect(page).not.toHaveURL(/exercise=/);
});
