import { expect, test } from "./fixture.js";

test("Solve lists and draws the solutions, and leads to the walk", async ({ app, page }) => {
  await app.open({ ideal: "x^2 + y^2 - 2, y - x^2" });
  const panel = await app.tab("Ideal", "Solve");
  await expect(panel.getByRole("heading", { name: "4 solutions: 2 real" })).toBeVisible();
  await expect(panel.getByRole("img", { name: /real solutions/ })).toBeVisible();
  await panel.getByLabel("Digits").fill("25");
  await expect(panel).toContainText("1.414213562373095048801689");
  await expect(page).toHaveURL(/digits=25/);
  await panel.getByLabel("Also give the bases").check();
  await app.button("How they were found").click();
  await app.button("Show this walk").click();
  await expect(app.editor).toHaveValue(/\bu\b/);
});

test("a parametrisation is a way to write the problem, and says what would fit", async ({ app, page }) => {
  await app.open({ ideal: "x - y", tab: "eliminate", map: "x = t^2\ny = t^3" });
  await expect(page.getByRole("tabpanel").locator(".polynomials").first()).toHaveText("x3−y2");
  await app.expectBasis(["x−t2", "y−t3"]);
  await page.getByLabel("Coordinates").fill("x^2 + y^2");
  await expect(page.getByRole("alert")).toContainText("x = t^2");
  await page.getByLabel("How the problem is written").selectOption("Equations");
  await expect(app.editor).toHaveValue("x - y");
});

test("Eliminate is about the ideal in the editor", async ({ app, page }) => {
  await app.open({ ideal: "x=t^4,y=t^2+t", tab: "eliminate" });
  await expect(page.getByRole("tabpanel").locator(".polynomials").first()).toHaveText("y4−2xy2+x2−4xy−x");
});

test("Ideal decides membership and deforms the basis", async ({ app }) => {
  await app.open({ ideal: "x^2 - y, x*y - 1", tab: "ideal", polynomial: "x^3 - 1" });
  const panel = app.page.getByRole("tabpanel");
  await expect(panel).toContainText("It lies in the ideal");
  await expect(panel.locator(".products dd")).toHaveText(["(x)(x2−y)", "(1)(xy−1)"]);
  await panel.getByRole("slider").fill("0");
  await expect(panel.locator(".polynomials").last()).toHaveText("x2xyy2");
});

test("Knapsack and Split answer, and survive a reload", async ({ app, page }) => {
  await app.open({ ideal: "x*y, x*z" });
  await expect(await app.tab("Ideal", "Split")).toContainText("2 systems with the same zeros");
  await page.getByLabel("How the problem is written").selectOption("Knapsack");
  await app.button("See the answer").click();
  const panel = page.getByRole("tabpanel");
  await expect(panel).toContainText("the least shortfall is 1");
  await page.getByLabel("Total").fill("1000000007");
  await expect(page).toHaveURL(/total=1000000007/);
  await page.reload();
  await expect(panel).toContainText("1000000007 can be made");
});

test("a long question can be stopped", async ({ app }) => {
  await app.open({ ideal: "x - y", tab: "eliminate", map: "x = u^9 + v^8 + uv, y = u^8 v + v^9 - u, z = u^7 v^5 - v" }, "running");
  const panel = app.page.getByRole("region", { name: "Problem" });
  await panel.getByRole("button", { name: "Stop" }).click();
  await expect(panel).toContainText("Stopped");
});
