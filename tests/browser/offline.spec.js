// The service worker: one whole release at a time, with or without a network.
import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync } from "node:fs";
import { serve } from "../../scripts/static-server.mjs";
import { App, expect, test } from "./fixture.js";

test.use({ serviceWorkers: "allow" });

async function visit(page, folder) {
  const site = await serve(folder, { base: "/notes/" });
  const app = new App(page, site.url);
  await app.open();
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
  return { site, app };
}

test("after one visit, the page and its lessons need no server", async ({ page }) => {
  const { site, app } = await visit(page, "dist");
  site.close();
  await page.reload();
  await expect(app.cones).toHaveCount(7);
  await app.choose("Lessons", "Elimination");
  await app.expectBasis(["x−u4", "y−u2−u"]);
  await app.reaches("done");
});

test("a new release replaces the cached one whole", async ({ page }, { outputDir }) => {
  cpSync("dist", outputDir, { recursive: true });
  const { site, app } = await visit(page, outputDir);
  const cached = () => page.evaluate(() => caches.keys()).catch(() => []);
  const [old] = await cached();
  appendFileSync(`${outputDir}/lessons/index.txt`, "own | A new lesson | Added later\n");
  execFileSync("node", ["scripts/release.mjs", outputDir]);
  await page.reload();
  await expect.poll(cached).toEqual([expect.not.stringContaining(old)]);
  await expect(async () => {
    await page.reload();
    await expect(await app.menu("Lessons")).toContainText("A new lesson");
  }).toPass();
  site.close();
});
