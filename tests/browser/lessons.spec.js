// The lessons, as a student meets them.
import { readFileSync } from "node:fs";
import { expect, test } from "./fixture.js";

const text = (name) => readFileSync(`www/lessons/${name}.txt`, "utf8");
const names = text("index").match(/^\w+/gm);

test("the six lessons run from the first slide to the last", async ({ app, page }) => {
  expect(names).toHaveLength(6);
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

test("a slide drives the page, and its terms explain themselves", async ({ app, page }) => {
  await app.open({ lesson: "orders" });
  await expect(app.basis.locator(".marked")).toHaveText(["x3"]);
  await app.button("Next").click();
  await expect(app.basis.locator(".marked")).toHaveText(["x2y2"]);
  await app.button("Next").click();
  await expect(app.basis.locator(".marked")).toHaveText(["x3"]);
  await page.getByRole("link", { name: "grevlex instead" }).click();
  await expect(app.basis.locator(".marked")).toHaveText(["x2y2"]);
  await app.button("monomial order").focus();
  await expect(page.locator(".gloss")).toContainText("A ranking of all monomials");
});

test("an ideal typed during a lesson is still there after it", async ({ app }) => {
  await app.open({ lesson: "fan", slide: 4 });
  await app.editor.fill("x^3 - y");
  await expect(app.cones).toHaveCount(2);
  await app.button("Leave the lesson").click();
  await expect(app.button("Leave the lesson")).toHaveCount(0);
  await app.reaches("done");
  await expect(app.result).toHaveText(["x3−y"]);
});

test("every term that a lesson marks is in the glossary", () => {
  const known = readFileSync("www/glossary.txt", "utf8").match(/^[^:\n]+/gm);
  const used = names.flatMap((name) => text(name).match(/(?<=\[\[).*?(?=\]\])/g));
  expect(used.filter((term) => !known.includes(term))).toEqual([]);
});
