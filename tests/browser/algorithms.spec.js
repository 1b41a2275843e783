// The other algorithms, and their comparison.
import { expect, fragment, test } from "./fixture.js";
import { ENDLESS, example, katsura } from "./problems.js";

test("Compare tells 2 changes along the edge from 25 beside it", async ({ app, page }) => {
  await app.open({ ideal: example("along-the-edge"), compare: "standard,generic" });
  const panel = await app.tab("Result", "Compare");
  await expect(panel).toContainText("All 2 reached the same basis.");
  await expect(panel.locator("tbody td:nth-child(2)")).toHaveText(["2", "25"]);
  await expect(panel.locator(".charts svg")).toHaveCount(3);
  const path = (name) => page.locator(`[data-overlay=${name}]`).getAttribute("d");
  expect(await path("standard")).not.toBe(await path("generic"));
  await expect(app.stage).toContainText("spread out");
});

test("an algorithm that is refused or out of time does not stop the rest", async ({ app, page }) => {
  await app.open({ tab: "compare", compare: "standard,fglm,hilbert" });
  await expect(page.getByRole("row", { name: "fglm" })).toContainText("dimension 1");
  await expect(page.getByRole("tabpanel")).toContainText("The 2 that finished reached the same basis.");
  await app.open({ ideal: ENDLESS, tab: "compare", compare: "standard,generic", budget: 1 }, "running");
  await expect(page.locator(".compare tbody td:last-child")).toHaveText(["out of time", "out of time"]);
});

test("a fractal step opens to the walk inside it", async ({ app }) => {
  await app.open({ ideal: example("along-the-edge"), algorithm: "fractal", step: 1 });
  await app.views.getByRole("button", { name: "The walk one level down" }).click();
  await expect(app.views.locator(".inner li").first()).toContainText("gives");
});

test("FGLM shows each monomial that it tries", async ({ app, page }) => {
  await app.open({ ideal: "x^2 - y, y^2 - 2", from: "grevlex", to: "lex(y > x)", algorithm: "fglm", step: 1, trial: 3 });
  const trials = page.locator(".trials");
  await expect(trials.locator("dd")).toHaveText(["x2", "y", "{1, x, x2}"]);
  await expect(trials).toContainText("joins the staircase");
  await app.button("Next monomial").click();
  await app.button("Next monomial").click();
  await expect(trials.locator(".polynomial").last()).toHaveText("x4−2");
});

test("the switch stops at the elimination ideal", async ({ app, page }) => {
  await app.open({ ideal: "x - t^2, y - t^3", from: "weight(0,1,1)", to: "lex", tab: "result" });
  await expect(app.result).toHaveCount(4);
  await page.getByRole("switch").check();
  await expect(app.result).toHaveText(["x3−y2"]);
});

test("a step on which primes merely agree says so until it is opened", async ({ app, page }) => {
  // Tran's example, whose coefficients grow too long for exact arithmetic.
  const ideal = "6 + 3x^3 + 16x^2z + 14x^2y^3, 6 + y^3z + 17x^2z^2 + 7xy^2z^2 + 13x^3z^2";
  test.slow();
  await page.goto(app.url + fragment({ ideal, algorithm: "generic", tab: "result" }));
  await expect(page.locator(".result")).toContainText("and then proved", { timeout: 120_000 });
  const label = app.stage.getByText("unproved step");
  const unproved = parseInt(await label.textContent());
  await page.locator(".picture").press("End");
  await expect(app.title).toHaveText("Target");
  const row = page.locator(".steps tbody tr").nth(-2);
  await expect(row).toContainText("unproved");
  await row.getByRole("button").click();
  await expect(app.views).toContainText("now proved", { timeout: 120_000 });
  await expect(page.locator(".steps [aria-current]")).not.toContainText("unproved");
  await expect(label).toContainText(`${unproved - 1} unproved`);
});

test("a result on which primes agree is shown at once, and proved in the background", async ({ app, page }) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      if (message.Proof) window.prove = () => post.call(this, message);
      else post.call(this, message);
    };
  });
  await app.open({ ideal: katsura(5), algorithm: "fglm", tab: "result" }, "running");
  await expect(page.locator(".result")).toContainText("not yet proved");
  await expect(app.stage).toContainText("Proving it");
  await page.evaluate(() => window.prove());
  await expect(page.locator(".result")).toContainText("and then proved");
});
