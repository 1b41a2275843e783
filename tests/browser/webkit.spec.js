// Safari's engine, as WebKitGTK has it.
import { serve } from "../../scripts/static-server.mjs";
import { expect, fragment, test as base } from "./fixture.js";
import { withWebKit } from "./webdriver.js";

const ARROW_RIGHT = "\ue014";

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  webkit: ({}, use) => withWebKit(use),
});

test.skip(process.platform !== "linux", "only Linux has WebKitGTK");

test("the main job, both themes and the offline copy work in WebKit", async ({ webkit: page }) => {
  test.slow();
  const site = await serve("dist", { base: "/course/webkit/" });
  const shows = (selector, text) => expect.poll(async () => String(await page.texts(selector))).toContain(text);
  const colours = () =>
    page.evaluate(() => [
      getComputedStyle(document.body).backgroundColor,
      getComputedStyle(document.querySelector(".picture .stroke-path")).stroke,
    ]);
  await page.resize(1440, 900);
  await page.goto(site.url + fragment({ step: 1 }));
  await expect.poll(() => page.texts("[data-cone]")).toHaveLength(7);
  await shows(".working", "f3+yf2");
  // WebKit counts a menu's longest entry, and a negative margin, as something to scroll to.
  const tooWide = (all) => [...document.querySelectorAll(all)].map((it) => it.scrollWidth - it.clientWidth);
  expect(await page.evaluate(tooWide, ".editor, .panel")).toEqual([0, 0]);
  await page.press(ARROW_RIGHT);
  await shows(".omega", "(28, 11, 11)");

  expect(await colours()).toEqual(["rgb(255, 255, 255)", "rgb(11, 92, 173)"]);
  await page.click("[aria-label='Switch between light and dark']");
  await expect.poll(colours).toEqual(["rgb(21, 24, 29)", "rgb(125, 184, 247)"]);

  await page.click("#tab-1");
  await page.type("#ideal", ", z - 1");
  await shows(".result", "z−1");

  // The second engine is needed only after the host has gone: by the first visit, and by a later one.
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
  site.close();
  await page.goto(site.url + fragment({ ideal: "x^2 - 3, y - x", tab: "solve" }));
  await shows("[role=tabpanel]", "1.73205");
  await page.goto("about:blank");
  await page.goto(site.url + fragment({ ideal: "x^2 - 2, y - x", tab: "solve" }));
  await shows("[role=tabpanel]", "1.41421");
});
