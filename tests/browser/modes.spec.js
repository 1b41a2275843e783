// The page on a projector, in a frame, on paper and on a phone.
import { expect, test } from "./fixture.js";

const fontSize = (element) => element.evaluate((it) => parseFloat(getComputedStyle(it).fontSize));

test("Present has large type, a clicker's keys and a QR code", async ({ app, page }) => {
  await app.open();
  const usual = await fontSize(app.basis.first());
  await app.button("Present").click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  expect(await fontSize(app.basis.first())).toBeGreaterThan(1.5 * usual);
  const code = page.getByRole("img", { name: "QR code" }).locator("path");
  const atStart = await code.getAttribute("d");
  await page.keyboard.press("PageDown");
  await expect(app.title).toHaveText("Step 1 of 2");
  await expect(code).not.toHaveAttribute("d", atStart);
  await page.keyboard.press("PageUp");
  await expect(app.title).toHaveText("Start");
  await page.keyboard.press("Escape");
  await expect(app.editor).toBeVisible();
});

test("while presenting a lesson, the clicker turns its slides", async ({ app, page }) => {
  await app.open({ lesson: "crossing" });
  await app.button("Present").click();
  await expect(page.locator(".lesson h2")).toHaveText("Find the wall");
  await page.keyboard.press("PageDown");
  await expect(page.locator(".lesson h2")).toHaveText("Keep only the heaviest terms");
  await expect(app.title).toHaveText("Step 1 of 2");
});

test("the snippet under Share embeds the view in another page", async ({ app, page }) => {
  await app.open({ step: 1 });
  const snippet = await (await app.menu("Share")).getByLabel("For course notes").inputValue();
  await page.route("**/notes.html", (route) => route.fulfill({ contentType: "text/html; charset=utf-8", body: snippet }));
  await page.goto(app.url + "notes.html");
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("[data-cone]")).toHaveCount(7);
  await expect(frame.locator("textarea")).toHaveCount(0);
  await frame.getByRole("button", { name: "Next step" }).click();
  await expect(frame.locator(".inspector h2")).toHaveText("Step 2 of 2");
  await expect(frame.getByRole("link", { name: "Open the full page" })).toHaveAttribute("href", /step=2$/);
});

test("printing gives the figure and every step, without controls", async ({ app, page }) => {
  await app.open();
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.locator(".handout h3")).toHaveText(["Start", "Step 1", "Step 2"]);
  await expect(page.locator(".handout svg")).toBeVisible();
  await expect(page.getByRole("button")).toHaveCount(0);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("the picture comes first, and no tab is wider than the screen", async ({ app, page }) => {
    await app.open();
    await expect(page.locator(".picture")).toBeInViewport({ ratio: 1 });
    await app.button("Next step").tap();
    await expect(app.title).toHaveText("Step 1 of 2");
    for (const tab of await page.getByRole("tab").all()) {
      await tab.tap();
      await app.settles();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    }
  });

  test("one finger drags a handle, and two zoom", async ({ app, page }) => {
    await app.open();
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...points) =>
      session.send("Input.dispatchTouchEvent", { type, touchPoints: points.map(([x, y], id) => ({ x, y, id })) });
    const [tau, on, middle] = await Promise.all([[6, 1, 3], [3, 1, 2], [1, 1, 1]].map((it) => app.pointAt(it)));
    await touch("touchStart", tau);
    await touch("touchMove", on);
    await touch("touchMove", middle);
    await touch("touchEnd");
    await expect(page.locator("#to")).toHaveValue("weight(1,1,1; lex)");
    await touch("touchStart", [150, 330], [230, 330]);
    await touch("touchMove", [110, 330], [270, 330]);
    await touch("touchEnd");
    await expect(page).toHaveURL(/zoom=2/);
  });
});
