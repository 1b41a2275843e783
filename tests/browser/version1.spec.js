import { readFileSync, readdirSync } from "node:fs";
import { expect, test } from "./fixture.js";

const folder = "tests/version1/";

for (const name of readdirSync(folder).filter((file) => file.endsWith(".link"))) {
  test(`the stored link ${name} opens to its basis`, async ({ app, page }) => {
    const link = readFileSync(folder + name, "utf8").trim();
    const { basis } = JSON.parse(readFileSync(folder + name.replace(".link", ".json"), "utf8"));
    await page.goto(app.url + link.slice(link.indexOf("#")));
    await app.reaches("done");
    const tab = /tab=(\w+)/.exec(link)?.[1] ?? "result";
    await expect(page.locator(`#tab-${tab}`)).toHaveAttribute("aria-selected", "true");
    await app.tab("Result");
    const typeset = (/** @type {string} */ text) => text.replace(/[ *^]/g, "").replaceAll("-", "−");
    const shown = async () => (await app.result.allTextContents()).sort();
    await expect.poll(shown).toEqual(basis.map(typeset).sort());
  });
}
