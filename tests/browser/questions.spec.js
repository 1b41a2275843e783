import { expect, test } from "./fixture.js";

test("Solve lists and draws the solutions, and leads to the walk", async ({ app, page }) => {
  await app.open({ ideal: "x^2 + y^2 - 2, y - x^2" });
  const panel = await app.tab("Solve");
  await expect(panel.getByRole("heading", { name: "4 solutions: 2 real" })).toBeVisible();
  await expect(panel.getByRole("img", { name: /real solutions/ })).toBeVisible();
  await panel.getByLabel("Digits").fill("25");
  await expect(panel).toContainText("1.414213562373095048801689");
  await expect(page).toHaveURL(/digits=25/);
  await app.button("How they were found").click();
  await app.button("Show this walk").click();
  await expect(app.editor).toHaveValue(/\bu\b/);
});

test("Eliminate gives an implicit equation, and says what would fit", async ({ app }) => {
  await app.open({ ideal: "x - y", tab: "eliminate", map: "x = t^2\ny = t^3" });
  const panel = app.page.getByRole("tabpanel");
  await expect(panel.locator(".polynomials").first()).toHaveText("x3−y2");
  await panel.getByLabel("Coordinates").fill("x^2 + y^2");
  await expect(panel.getByRole("alert")).toContainText("x = t^2");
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
  await expect(await app.tab("Split")).toContainText("2 systems with the same zeros");
  const panel = await app.tab("Knapsack");
  await expect(panel).toContainText("the least shortfall is 1");
  await panel.getByLabel("Total").fill("1000000007");
  await expect(page).toHaveURL(/total=1000000007/);
  await page.reload();
  await expect(panel).toContainText("1000000007 can be made");
});

test("a long question can be stopped", async ({ app }) => {
  await app.open({ ideal: "x - y", tab: "eliminate", map: "x = u^9 + v^8 + uv, y = u^8 v + v^9 - u, z = u^7 v^5 - v" });
  const panel = app.page.getByRole("tabpanel");
  await panel.getByRole("button", { name: "Stop" }).click();
  await expect(panel).toContainText("Stopped");
});
