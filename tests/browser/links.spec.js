// The address holds the problem and the view.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { App, expect, fragment, test } from "./fixture.js";

test("a link copied at step 1 opens at step 1 in a new profile", async ({ app, page, browser }) => {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await app.open();
  await page.keyboard.press("Shift+ArrowRight");
  await page.keyboard.press("Shift+ArrowRight");
  await expect(app.title).toHaveText("Step 1 of 2");
  await expect(await app.menu("Share")).toContainText("Copied");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  const other = new App(await browser.newPage({ serviceWorkers: "block" }));
  await other.page.goto(link);
  await expect(other.title).toHaveText("Step 1 of 2");
  await expect(other.views).toContainText("(47, 30, 13)");
  await other.page.close();
});

test("a link written by hand opens, with a bare plus sign", async ({ app, page }) => {
  await page.goto(app.url + "#v=1&ideal=x^2-y,x*z-y^2+y*z&from=grevlex&to=lex&step=1");
  await app.reaches("done");
  await expect(app.cones).toHaveCount(7);
  await expect(app.title).toContainText("Step 1");
});

test("Back and reload restore the problem and the step", async ({ app, page }) => {
  await app.open({ step: 1 });
  await app.editor.fill("x - y^3");
  await expect(page).toHaveURL(/ideal=x%20-%20y%5E3/);
  await page.reload();
  await expect(app.editor).toHaveValue("x - y^3");
  await page.goBack();
  await expect(app.cones).toHaveCount(7);
  await expect(app.title).toHaveText("Step 1 of 2");
});

test("a link restores the tab, the selected cone and the zoom", async ({ app, page }) => {
  await app.open();
  await page.mouse.click(...(await app.pointAt([1, 3, 1])));
  await app.button("Fit this cone").click();
  await app.tab("Fan", "Staircase");
  await expect(page).toHaveURL(/cone=.*tab=staircase.*zoom=/);
  await app.expectBasis(["y−x2", "x4−x2z−xz"]);
  const sigma = await app.handle("sigma").getAttribute("cx");
  await page.reload();
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Fan");
  await expect(app.button("Staircase")).toHaveAttribute("aria-pressed", "true");
  await expect(app.title).toHaveText("Selected cone");
  await app.expectBasis(["y−x2", "x4−x2z−xz"]);
  await expect.poll(async () => Number(await app.handle("sigma").getAttribute("cx"))).toBeCloseTo(Number(sigma), 0);
});

test("a damaged link is named, and what was on the page stays", async ({ app, page }) => {
  await app.open({ ideal: "x^3 - y" });
  await page.goto(app.url + fragment({ z: "eJwr" }));
  await app.reaches("error");
  await expect(page.getByRole("alert")).toContainText("damaged at “z=”");
  await expect(app.editor).toHaveValue("x^3 - y");
  await expect(app.cones).toHaveCount(2);
});

/** A small problem whose link has about this many characters, since its comment does not compress. */
function withLinkOf(length) {
  const noise = createHash("shake256", { outputLength: Math.round(0.75 * length) }).digest("base64url");
  return `x^3 - y\n# ${noise.replace(/.{80}/g, "$&\n# ")}`;
}

async function expectFileOffered(place, why, ideal) {
  await expect(place.getByRole("status").filter({ hasText: why })).toBeVisible();
  const saved = place.page().waitForEvent("download");
  await place.getByRole("button", { name: "Download the file" }).click();
  const text = readFileSync(await (await saved).path(), "utf8");
  expect([text.includes("to: grlex\n"), text.includes(ideal.trimEnd())]).toEqual([true, true]);
}

test("a link too long for a QR code says so, and offers the file", async ({ app }) => {
  const ideal = withLinkOf(4000);
  await app.open({ ideal, to: "grlex" });
  await expect(await app.menu("Share")).not.toContainText("too long");
  await app.button("Present").click();
  await expectFileOffered(app.stage, "too long for a QR code", ideal);
});

for (const [length, why, links] of [
  [40_000, "too long for some browsers", 1],
  [1_050_000, "too long for a browser", 0],
]) {
  test(`a link ${why} says so, and offers the file`, async ({ app, page }) => {
    const ideal = withLinkOf(length);
    await app.open();
    await app.menu("Examples");
    await page.getByLabel("Open a file").setInputFiles({ name: "long.txt", mimeType: "text/plain", buffer: Buffer.from(`to: grlex\n${ideal}`) });
    await expect(app.cones).toHaveCount(2);
    const sheet = await app.menu("Share");
    await expectFileOffered(sheet, why, ideal);
    await expect(sheet.getByLabel("Link to this view")).toHaveCount(links);
  });
}
