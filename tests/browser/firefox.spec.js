// Playwright drives only its own patched Firefox, so Puppeteer drives the system's.
import { launch } from "puppeteer-core";
import { expect, test } from "./fixture.js";

test("the main job runs in Firefox", async ({ site }) => {
  test.slow();
  const executablePath = process.env.FIREFOX ?? "/usr/bin/firefox-esr";
  const browser = await launch({ browser: "firefox", executablePath, timeout: 0 });
  try {
    const page = await browser.newPage();
    const texts = (selector) => page.$$eval(selector, (all) => all.map((it) => it.textContent));
    await page.goto(site.url + "#v=1&step=1");
    await expect.poll(() => texts("[data-cone]")).toHaveLength(7);
    await expect.poll(async () => String(await texts(".working"))).toContain("f3+yf2");
    await page.keyboard.press("ArrowRight");
    await expect.poll(async () => String(await texts(".omega"))).toContain("(28, 11, 11)");
    await page.click("#tab-1");
    await page.type("#ideal", "\nz - 1\n");
    await expect.poll(async () => String(await texts(".result"))).toContain("z−1");
  } finally {
    await browser.close();
  }
});
