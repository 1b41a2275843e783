// The lessons, as a student meets them.
import { readFileSync } from "node:fs";
import { expect, test } from "./fixture.js";

const text = (name) => readFileSync(`www/lessons/${name}.txt`, "utf8");
const names = text("index").match(/^\w+/gm);

test("the nine lessons run from the first slide to the last", async ({ app, page }) => {
  test.slow();
  expect(names).toHaveLength(9);
  await app.open();
  await app.choose("Lessons", "Orders as weights");
  const lesson = page.getByRole("region", { name: "Lesson" });
  for (const title of names.flatMap((name) => text(name).match(/(?<=^## ).*/gm))) {
    await expect(lesson.locator("h2")).toHaveText(title);
    await app.reaches("done");
    await expect(page.getByRole("alert")).toHaveCount(0);
    await lesson.getByRole("button", { name: /^(Next|Next lesson|Finish)$/ }).click();
  }
  await expect(lesson).toHaveCount(0);
});

test("a lesson starts bare, and adds each thing when it names it", async ({ app, page }) => {
  const next = async (title) => {
    await app.button("Next").click();
    await expect(page.locator(".lesson h2")).toHaveText(title);
  };
  await app.open({ lesson: "orders" });
  await expect(app.marks).toHaveText(["x3"]);
  for (const absent of [app.stage, app.editor, app.omega, page.getByRole("tab")]) await expect(absent).toHaveCount(0);
  await next("Weigh the terms");
  await expect(app.omega).toContainText("(3, 1)");
  await next("Another weight, another leader");
  await expect(app.marks).toHaveText(["x2y2"]);
  await next("A weight is a point");
  await expect(app.bead).toBeVisible();
  for (const absent of [app.cones, app.slider]) await expect(absent).toHaveCount(0);
});

test("a link that names only a slide opens that slide's problem", async ({ app, page }) => {
  await app.open({ lesson: "elimination", slide: 4 });
  await expect(app.editor).toHaveValue("x - u^2, y - u^3");
  await expect(page.locator(".views")).not.toContainText("x3−y2");
});

test("a slide's words change the page, and its terms explain themselves", async ({ app, page }) => {
  await app.open({ lesson: "orders", slide: 7 });
  await expect(app.marks).toHaveText(["x3"]);
  await page.getByRole("link", { name: "Switch to grevlex" }).click();
  await expect(app.marks).toHaveText(["x2y2"]);
  await app.button("monomial order").focus();
  await expect(page.locator(".gloss")).toContainText("A ranking of all monomials");
});

test("an ideal typed during a lesson is still there after it", async ({ app }) => {
  await app.open({ lesson: "fan", slide: 5 });
  await app.editor.fill("x^3 - y");
  await expect(app.cones).toHaveCount(2);
  await app.button("Leave the lesson").click();
  await expect(app.button("Leave the lesson")).toHaveCount(0);
  await app.reaches("done");
  await app.expectBasis(["x3−y"]);
});

test("every term that a lesson marks is in the glossary", () => {
  const known = readFileSync("www/glossary.txt", "utf8").match(/^[^:\n]+/gm);
  const used = names.flatMap((name) => text(name).match(/(?<=\[\[).*?(?=\]\])/g));
  expect(used.filter((term) => !known.includes(term))).toEqual([]);
});
