// The page on a projector, in a frame, on paper and on a phone.
import { expect, test } from "./fixture.js";

const fontSize = (element) => element.evaluate((it) => parseFloat(getComputedStyle(it).fontSize));

test("Present has large type, a clicker's keys and a QR code", async ({ app, page }) => {
  await app.open();
  const usual = await fontSize(app.title);
  await app.button("Present").click();
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  expect(await fontSize(app.title)).toBeGreaterThan(1.5 * usual);
  const code = page.getByRole("img", { name: "QR code" }).locator("path");
  const atStart = await code.getAttribute("d");
  await page.keyboard.press("PageDown");
  await expect(app.title).toHaveText("At wall 1 of 2");
  await expect(page.locator("header")).toContainText("from weight(5, 4, 1; grevlex) to weight(6, 1, 3; lex)");
  await expect(code).not.toHaveAttribute("d", atStart);
  await page.keyboard.press("PageUp");
  await expect(app.title).toHaveText("Start");
  await page.keyboard.press("Escape");
  await expect(app.editor).toBeVisible();
});

test("in Present every move fits the screen, and the QR code covers none", async ({ app, page }) => {
  await app.open({ step: 1, move: 1 });
  await app.button("Present").click();
  for (const lines of [2, 10, 8, 6]) {
    await expect(app.working).toHaveCount(lines);
    await expect(app.working.last()).toBeInViewport({ ratio: 0.9 });
    const [code, column] = await Promise.all([".qr", ".column"].map((it) => page.locator(it).boundingBox()));
    expect(code.x + code.width).toBeLessThan(column.x);
    await page.keyboard.press("PageDown");
  }
});

test("while presenting a lesson, the clicker turns its slides", async ({ app, page }) => {
  await app.open({ lesson: "crossing" });
  await app.button("Present").click();
  await expect(page.locator(".lesson h2")).toHaveText("From one cone to another");
  await expect(app.button("End presenting")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(page.locator(".lesson h2")).toHaveText("Find the wall");
  await expect(app.title).toHaveText("At wall 1 of 2");
});

test("the snippet under Share embeds the view in another page", async ({ app, page }) => {
  await app.open({ step: 1 });
  const snippet = await (await app.menu("Share")).getByLabel("For course notes").inputValue();
  await page.route("**/notes.html", (route) => route.fulfill({ contentType: "text/html; charset=utf-8", body: snippet }));
  await page.goto(app.url + "notes.html");
  const frame = page.frameLocator("iframe");
  await expect(frame.locator("[data-cone]")).toHaveCount(7);
  await expect(frame.locator("textarea")).toHaveCount(0);
  await frame.getByRole("button", { name: "Next move" }).click();
  await expect(frame.locator(".current h2")).toHaveText("At wall 2 of 2");
  await expect(frame.getByRole("link", { name: "Open the full page" })).toHaveAttribute("href", /step=1&at=3/);
});

test("printing gives the figure and every step with its working, without controls", async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => void (window.print = () => (window.printed = document.querySelector(".handout").textContent)));
  await (await app.menu("Export")).getByRole("button", { name: "Print" }).click();
  await expect.poll(() => page.evaluate(() => window.printed)).toContain("S(h1,h2)=zh1−xh2=xy2");
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".handout h3")).toHaveText(["Start", "Step 1", "Step 2"]);
  await expect(page.locator(".handout svg")).toBeVisible();
  await expect(page.getByRole("button")).toHaveCount(0);
});

const together = (app) => [app.page.locator(".picture"), app.slider, app.basis.first()];

for (const [width, height] of [[390, 844], [1024, 768], [1440, 900]]) {
  test(`at ${width}×${height} the picture, the slider and the basis are in sight in every view`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.open({ step: 1 });
    for (const name of ["Walk", "Result", "Fan", "Ideal"]) {
      await app.tab(name);
      await app.settles();
      for (const part of [...together(app), app.basis.last()]) await expect(part).toBeInViewport({ ratio: 0.95 });
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("while one types, the keyboard leaves them in sight too", async ({ app, page }) => {
    await app.open();
    await app.editor.tap();
    await page.setViewportSize({ width: 390, height: 500 });
    await app.editor.fill("x^3 - y");
    await app.expectBasis(["x3−y"]);
    for (const part of [app.editor, ...together(app)]) await expect(part).toBeInViewport({ ratio: 0.9 });
    await app.button("Done").tap();
    await expect(page.getByRole("tab", { name: "Walk" })).toBeVisible();
  });

  test("the picture of two variables keeps clear of the tools", async ({ app, page }) => {
    await app.open({ ideal: "x + y^3, x^2 + x*y", from: "lex", to: "lex(y > x)" });
    const icon = await page.locator(".tools .icon").first().boundingBox();
    const corner = await page.locator(".picture text", { hasText: "(1, 1)" }).boundingBox();
    expect(corner.y).toBeGreaterThan(icon.y + icon.height);
  });

  test("a lesson opens in sight, above its subject", async ({ app, page }) => {
    await app.open();
    await app.choose("Lessons", "One crossing");
    for (const part of [page.locator(".slide"), ...together(app)]) await expect(part).toBeInViewport({ ratio: 1 });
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
    await touch("touchStart", [150, 160], [230, 160]);
    await touch("touchMove", [110, 160], [270, 160]);
    await touch("touchEnd");
    await expect(page).toHaveURL(/zoom=2/);
  });
});
