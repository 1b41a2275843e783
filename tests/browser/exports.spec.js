// Files that leave the page.
import { readFile } from "node:fs/promises";
import { expect, test } from "./fixture.js";

async function download(app, button) {
  const [file] = await Promise.all([app.page.waitForEvent("download"), app.button(button).click()]);
  return readFile(await file.path());
}

test("the figure and the handout are saved", async ({ app }) => {
  await app.open({ step: 1 });
  await app.menu("Export");
  expect(String(await download(app, "SVG")).match(/data-cone=/g)).toHaveLength(7);
  expect(String(await download(app, "TikZ"))).toContain("\\begin{tikzpicture}");
  const png = await download(app, "PNG");
  expect([png.toString("ascii", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 2400]);
  const handout = String(await download(app, "LaTeX handout"));
  expect(handout).toMatch(/tikzpicture.*Step 1.*47.*Step 2.*28.*\\end\{document\}/s);
});

test("a basis is written for other systems, and its text opens again", async ({ app, page }) => {
  await app.open({ step: 1 });
  const sheet = await app.menu("Export");
  await sheet.getByLabel("What to export").selectOption("basis");
  const formats = { Macaulay2: "gens gb", Singular: "ring R = 0", Sage: "PolynomialRing", OSCAR: "using Oscar", LaTeX: "\\underline", JSON: '"basis"', Text: "ideal:" };
  for (const [format, sign] of Object.entries(formats)) {
    await sheet.getByLabel("Format").selectOption(format);
    await expect.poll(() => sheet.getByLabel("Preview").inputValue()).toContain(sign);
  }
  const [basis, buffer] = [await app.marks.allTextContents(), await download(app, "Download")];
  await app.menu("Examples");
  await page.getByLabel("Open a file").setInputFiles({ name: "basis.txt", mimeType: "text/plain", buffer });
  await expect(app.title).toHaveText("Start");
  await expect(app.marks).toHaveText(basis);
});
