// Times the built page in Chromium, from localhost, and prints a Markdown table.
// After scripts/build: node benches/page.mjs [HEAVY_PROBLEM_FILE]
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { serve } from "../scripts/static-server.mjs";
import { example, katsura } from "../tests/browser/problems.js";

const RUNS = 7;
const DIST = resolve(import.meta.dirname, "../dist");
const [heavyFile] = process.argv.slice(2);
const heavy = heavyFile
  ? { name: basename(heavyFile, ".txt"), text: readFileSync(heavyFile, "utf8") }
  : { name: "Katsura 6", text: katsura(6) };

/** Runs in the page, before its own scripts. */
function instrument() {
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  /** The time at which the first frame is painted in which `condition` holds. */
  window.when = (condition) =>
    new Promise((done) => {
      const observer = new MutationObserver(async () => {
        if (!condition()) return;
        observer.disconnect();
        await painted();
        done(performance.now());
      });
      observer.observe(document, { subtree: true, childList: true, attributes: true });
    });
  window.cones = () => [...document.querySelectorAll("[data-cone]")].map((it) => it.dataset.cone);
  window.state = () => document.querySelector("[data-state]")?.dataset.state;
  window.firstPicture = window.when(() => window.cones().length === 7);
  for (const type of ["keydown", "pointerup", "input"]) {
    addEventListener(type, (event) => (window.times = { ...window.times, [type]: event.timeStamp }), true);
  }
  window.longestTask = 0;
  new PerformanceObserver((tasks) => {
    window.longestTask = Math.max(window.longestTask, ...tasks.getEntries().map((it) => it.duration));
  }).observe({ type: "longtask" });
}

/** Runs `measure` on the page in a new profile, once its first picture is there. */
async function visit(measure) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(300_000);
  await page.addInitScript(instrument);
  await page.goto(site.url);
  const firstPicture = await page.evaluate(() => window.firstPicture);
  // Someone reads before they type, and by then the offline copy is made.
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
  const measured = await measure(page, firstPicture);
  await page.close();
  return measured;
}

/** Milliseconds from the `event` that `act` causes to the frame that `expect` waits for. */
async function reaction(page, event, expect, act) {
  await page.evaluate(expect);
  await act();
  return page.evaluate(async (event) => (await window.reacted) - window.times[event], event);
}

async function keystroke(page) {
  await page.locator("#ideal").press("Control+End");
  const newFan = () => {
    const before = String(window.cones());
    window.reacted = window.when(() => window.state() === "done" && String(window.cones()) !== before);
  };
  return reaction(page, "keydown", newFan, () => page.keyboard.press("z"));
}

function manyCones(page) {
  const all = () => void (window.reacted = window.when(() => window.cones().length === 360));
  return reaction(page, "input", all, () => page.locator("#ideal").fill(example("sturmfels")));
}

async function stop(page) {
  await page.locator("#ideal").fill(katsura(7));
  await page.getByText("Converting").waitFor();
  const stopped = () => void (window.reacted = window.when(() => window.state() === "stopped"));
  const click = () => page.locator(".stage").getByRole("button", { name: "Stop" }).click();
  return reaction(page, "pointerup", stopped, click);
}

async function longestTask(page) {
  await page.evaluate(() => (window.longestTask = 0));
  await page.locator("#ideal").fill(heavy.text);
  await page.locator("[data-state=running]").waitFor();
  await page.locator("[data-state=done]").waitFor();
  await page.getByRole("tab", { name: "Result" }).click();
  await page.locator(".result .more").first().click();
  await page.locator(".picture").press("End");
  await page.getByRole("tab", { name: "Walk" }).click();
  await page.locator(".basis .more:enabled").first().click();
  await page.waitForTimeout(500);
  return page.evaluate(() => window.longestTask);
}

/** Milliseconds from frame to frame while ω slides from the second wall to the end. */
async function frames(page) {
  await page.evaluate(() => (location.hash = "#v=1&step=2"));
  await page.getByText("Step 2 of 2").waitFor();
  await page.locator(".identity").first().waitFor();
  await page.evaluate(() => {
    const times = [];
    const record = () => times.push(performance.now());
    new MutationObserver(record).observe(document.querySelector("[data-bead]"), { attributeFilter: ["cx"] });
    window.rate = () => (1000 * (times.length - 1)) / (times.at(-1) - times[0]);
  });
  await page.keyboard.press("ArrowRight");
  await page.getByRole("heading", { name: "Target" }).waitFor();
  return 1000 / (await page.evaluate(() => window.rate()));
}

async function median(measure) {
  const times = [];
  while (times.length < RUNS) times.push(await visit(measure));
  return times.sort((a, b) => a - b)[RUNS >> 1];
}

function gzippedKilobytes(files) {
  const paths = files.map((file) => join(DIST, file)).filter((path) => existsSync(path) && statSync(path).isFile());
  return paths.reduce((sum, path) => sum + gzipSync(readFileSync(path)).length, 0) / 1000;
}

/** The files that the page and its workers fetch, apart from the offline copy. */
async function firstFiles() {
  const context = await browser.newContext({ serviceWorkers: "block" });
  const files = new Set();
  context.on("request", (request) => files.add(new URL(request.url()).pathname.slice(1) || "index.html"));
  const page = await context.newPage();
  await page.goto(site.url, { waitUntil: "networkidle" });
  await page.locator("[data-state=done]").waitFor();
  await context.close();
  return [...files];
}

function row(what, measured, limit, unit) {
  // Chromium reports no task shorter than 50 ms.
  const shown = measured === 0 ? "under 50" : Math.round(measured);
  console.log(`| ${what} | ${shown} ${unit} | ${limit} ${unit} | ${measured <= limit ? "yes" : "**no**"} |`);
}

const site = await serve(DIST);
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
try {
  console.log(`| The page, in Chromium ${browser.version().split(".")[0]} | Measured | Limit | Holds |\n|---|--:|--:|---|`);
  row("Downloads for the first picture, gzipped", gzippedKilobytes(await firstFiles()), 1000, "kB");
  row("Every file, as the offline copy fetches them", gzippedKilobytes(readdirSync(DIST, { recursive: true })), 1000, "kB");
  row("First picture, with an empty cache", await median((_, firstPicture) => firstPicture), 1000, "ms");
  row("Keystroke to new picture, on seven cones", await median(keystroke), 150, "ms");
  row("From frame to frame, while the weight slides", Math.round(await median(frames)), 17, "ms");
  row("The 360 cones of Sturmfels' example", await median(manyCones), 1000, "ms");
  row("Stop, on Katsura 7 over Q", await median(stop), 200, "ms");
  row(`Longest task while ${heavy.name} runs and is opened`, await visit(longestTask), 100, "ms");
  console.log(`\nTimes are medians of ${RUNS} new profiles, up to the painted frame. The longest task is from one run.`);
} finally {
  await browser.close();
  site.close();
}
