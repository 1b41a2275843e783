import { readFileSync, readdirSync } from "node:fs";
import { expect, test } from "./fixture.js";

const folder = "tests/version1/";

/** Each tab of version 1: the view that has it now, and words that show it to be open. */
const TABS = {
  result: ["Result", "Reduced basis for the target order"],
  compare: ["Result", "Changes of basis"],
  cones: ["Fan", "Graph of flips"],
  staircase: ["Fan", "standard monomial"],
  ideal: ["Ideal", "Normal form and membership"],
  solve: ["Ideal", "Digits"],
  eliminate: ["Ideal", "The ideal without"],
  knapsack: ["Result", "43 cannot be made"],
  split: ["Ideal", "Where a basis element factors"],
};

test("every tab of version 1 opens its content", async ({ app, page }) => {
  for (const [tab, [view, words]] of Object.entries(TABS)) {
    await app.open({ tab });
    await expect(page.getByRole("tab", { selected: true })).toHaveText(view);
    await expect(page.getByRole("tabpanel")).toContainText(words);
  }
});

for (const name of readdirSync(folder).filter((file) => file.endsWith(".link"))) {
  test(`the stored link ${name} opens to its basis`, async ({ app, page }) => {
    const link = readFileSync(folder + name, "utf8").trim();
    const { basis } = JSON.parse(readFileSync(folder + name.replace(".link", ".json"), "utf8"));
    await page.goto(app.url + link.slice(link.indexOf("#")));
    await app.reaches("done");
    const tab = /tab=(\w+)/.exec(link)?.[1];
    await expect(page.getByRole("tab", { selected: true })).toHaveText(tab ? TABS[tab][0] : "Walk");
    // The knapsack was a second problem beside the ideal. The editor now holds both, and shows one.
    if (tab === "knapsack") {
      await expect(page.getByRole("tabpanel")).toContainText("7 cannot be made");
      await app.button("Back to your equations").click();
    }
    await app.tab("Result");
    const typeset = (/** @type {string} */ text) => text.replace(/[ *^]/g, "").replaceAll("-", "−");
    const shown = async () => (await app.result.allTextContents()).sort();
    await expect.poll(shown).toEqual(basis.map(typeset).sort());
  });
}
