// For everyone: axe-core, the keyboard and a screen reader.
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./fixture.js";

async function audit(app, place, part = "html") {
  await app.settles();
  const { violations } = await new AxeBuilder({ page: app.page }).include(part).analyze();
  const found = violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target}`));
  expect.soft(found, place).toEqual([]);
}

for (const colorScheme of ["light", "dark"]) {
  test.describe(`in the ${colorScheme} theme`, () => {
    test.use({ colorScheme, reducedMotion: "reduce" });

    test("axe-core finds no violation in any tab", async ({ app, page }) => {
      test.slow();
      await app.open({ step: 1, walls: 1, move: 123 });
      await audit(app, "the page");
      for (const name of await page.getByRole("tab").allTextContents()) {
        const sections = (await app.tab(name)).getByRole("group", { name: "Sections" }).getByRole("button");
        await expect(page.getByRole("tab", { selected: true })).toHaveText(name);
        for (const section of await sections.all()) {
          await section.click();
          await expect(section).toHaveAttribute("aria-pressed", "true");
          await audit(app, await section.textContent(), ".views");
        }
      }
      for (const keys of [{ at: "2/9", walls: 1 }, { step: 1, move: 1 }, { predict: 1, guess: "0:" }]) {
        await app.open(keys);
        await audit(app, JSON.stringify(keys), ".views");
      }
    });

    test("axe-core finds no violation in a lesson, an error or a menu", async ({ app }) => {
      test.slow();
      await app.open({ lesson: "degenerate", slide: 5 });
      await app.editor.fill("x +* y");
      await app.reaches("error");
      await audit(app, "a lesson with a mistake");
      for (const name of ["Examples", "Export", "Share"]) {
        await app.menu(name);
        await audit(app, name, "header");
      }
    });
  });
}

test("steps are announced, and the figure has a text equivalent", async ({ app }) => {
  await app.open();
  await expect(app.stage.getByRole("img")).toHaveAccessibleName(/7 cones.*2 changes of basis/);
  await app.slider.fill("0.5");
  await expect(app.views.locator("[aria-live]")).toContainText("Step 1. Initial ideal:");
});

test("menus and tabs work by keyboard", async ({ app, page }) => {
  await app.open();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(page.locator(".sheet .item").first()).toBeVisible();
  for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await expect(app.editor).toHaveValue(/^x \+ y\^3/);
  await app.tab("Result");
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Result");
  await page.getByRole("tab", { name: "Result" }).press("ArrowRight");
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Fan");
  await expect(app.title).toHaveText("Start");
});
