// The service worker: one whole release at a time, with or without a network.
import { execFileSync } from "node:child_process";
import { appendFileSync, cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { serve } from "../../scripts/static-server.mjs";
import { App, expect, test as base } from "./fixture.js";

/** Each file says which release it is from: a script to its own thread, and a text to the reader. */
const MARKS = {
  "start.js": (name) => `\nglobalThis.page = "${name}";`,
  "worker-loop.js": (name) => `\nglobalThis.loop = "${name}";`,
  "lessons/index.txt": (name) => `own | Lesson of ${name} | Added later\n`,
  "examples/twisted-cubic.txt": (name) => `\n${name} - 1\n`,
  // A custom section, whose name is all that it holds.
  "questions_bg.wasm": (name) => Buffer.from([0, name.length + 1, name.length, ...Buffer.from(name)]),
};

const test = base.extend({
  /** A web host with the release `old` on it. */
  host: async ({ browserName }, use, { outputDir }) => {
    const site = await serve(`${outputDir}/host`, { base: `/${browserName}/` });
    const host = {
      ...site,
      folder: `${outputDir}/host`,
      /** Builds a release beside the host, and gives its folder. */
      build(name, change = () => {}) {
        const folder = `${outputDir}/${name}`;
        cpSync("dist", folder, { recursive: true });
        for (const [file, mark] of Object.entries(MARKS)) appendFileSync(`${folder}/${file}`, mark(name));
        change(folder);
        execFileSync("node", ["scripts/release.mjs", folder]);
        return folder;
      },
      upload: (folder, filter) => cpSync(folder, host.folder, { recursive: true, filter }),
    };
    host.upload(host.build("old"));
    await use(host);
    site.close();
  },
});

test.use({ serviceWorkers: "allow" });

async function visit(page, host) {
  const app = new App(page, host.url);
  await app.open();
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
  return app;
}

/** Has the browser look for a release now, and gives the state in which its installation ends. */
function install(page) {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing ?? registration.waiting;
    while (worker.state === "installing") await new Promise((wake) => (worker.onstatechange = wake));
    return worker.state;
  });
}

/** Waits until the page has reloaded itself into this release. */
const becomes = (page, name) => page.waitForFunction((name) => globalThis.page === name, name);

/** Checks the page, a worker that starts only now, and all that is loaded late. */
async function expectWhole(app, name) {
  const { page } = app;
  expect(await page.evaluate(() => globalThis.page)).toBe(name);
  await expect(await app.menu("Lessons")).toContainText(`Lesson of ${name}`);
  await app.choose("Examples", "Twisted cubic");
  await expect(app.editor).toHaveValue(new RegExp(`${name} - 1`));
  const [worker] = await Promise.all([
    page.waitForEvent("worker", (worker) => worker.url().endsWith("?late")),
    page.evaluate(() => void (globalThis.late = new Worker("worker-loop.js?late", { type: "module" }))),
  ]);
  await expect.poll(() => worker.evaluate(() => globalThis.loop)).toBe(name);
  const engine = await worker.evaluate(async () => (await (await fetch("questions_bg.wasm")).text()).slice(-3));
  expect(engine).toBe(name);
}

test("after one visit, the page and its lessons need no server", async ({ page, host }) => {
  const app = await visit(page, host);
  host.close();
  await page.reload();
  await expect(app.cones).toHaveCount(7);
  await app.choose("Lessons", "Elimination");
  await app.expectBasis(["x−u4", "y−u2−u"]);
  await app.reaches("done");
});

test("a new release replaces the cached one whole, though the host refuses its dotfiles", async ({ page, host }) => {
  const app = await visit(page, host);
  const addSettings = (folder) => {
    mkdirSync(`${folder}/.git`);
    for (const file of [".htaccess", ".git/notes.txt", "lessons/._own.txt"]) writeFileSync(`${folder}/${file}`, "");
    writeFileSync(`${folder}/lessons/100% #1?.txt`, "# An odd name");
  };
  host.upload(host.build("new", addSettings));
  expect((await fetch(`${host.url}.htaccess`)).ok).toBe(false);
  await page.reload();
  await becomes(page, "new");
  host.close();
  await expectWhole(app, "new");
  expect(await page.evaluate(() => caches.keys())).toHaveLength(1);
});

test("a visit during an upload installs nothing, and a later one all", async ({ page, host }) => {
  const app = await visit(page, host);
  const next = host.build("new");
  host.upload(next, (file) => !file.endsWith("questions_bg.wasm"));
  expect(await install(page)).toBe("redundant");
  expect(await page.evaluate(() => caches.keys())).toHaveLength(1);
  await app.open();
  await expectWhole(app, "old");
  host.upload(next);
  await app.open();
  await becomes(page, "new");
  await expectWhole(app, "new");
});

/** Opens a second tab while a release waits, and checks both tabs, and then the one that is left. */
async function expectOpenTabKeepsItsRelease(page, host) {
  const first = await visit(page, host);
  await first.editor.click();
  host.upload(host.build("new"));
  expect(await install(page)).toBe("installed");
  const other = await page.context().newPage();
  await other.addInitScript(() => {
    const { postMessage } = ServiceWorker.prototype;
    ServiceWorker.prototype.postMessage = function (message) {
      postMessage.call(this, message);
      globalThis.asked = message;
    };
  });
  const second = await visit(other, host);
  await other.waitForFunction(() => globalThis.asked === "take over");
  await expectWhole(second, "old");
  await expectWhole(first, "old");
  await page.close();
  await other.reload();
  await becomes(other, "new");
  await expectWhole(second, "new");
  expect(await other.evaluate(() => caches.keys())).toHaveLength(1);
}

test("an open tab keeps its release when another tab opens", ({ page, host }) => expectOpenTabKeepsItsRelease(page, host));

test("so it does under the service worker of version 1, which then gives way", async ({ page, host }) => {
  const script = `${host.folder}/service-worker.js`;
  const { files } = JSON.parse(readFileSync(script, "utf8").match(/const RELEASE = (.*);/)[1]);
  const release = JSON.stringify({ name: "first", files: Object.keys(files) });
  writeFileSync(script, `const RELEASE = ${release};\n${readFileSync("tests/browser/version1-worker.txt")}`);
  await expectOpenTabKeepsItsRelease(page, host);
});

test("a first visit that an upload overtakes reloads into the new release", async ({ page, host }) => {
  await page.exposeFunction("upload", () => host.upload(host.build("new")));
  await page.addInitScript(() => {
    const { register } = ServiceWorkerContainer.prototype;
    ServiceWorkerContainer.prototype.register = async function (script) {
      if (globalThis.page === "old") await globalThis.upload();
      return register.call(this, script);
    };
  });
  await page.goto(host.url);
  await becomes(page, "new");
  await expectWhole(new App(page, host.url), "new");
});

test.describe("with no service worker", () => {
  test.use({ serviceWorkers: "block" });

  test("a tab refuses the engine of another release, and says what to do", async ({ page, host }) => {
    const app = new App(page, host.url);
    await page.route("**/questions_bg.wasm", (route) => {
      host.upload(host.build("new"));
      return route.continue();
    });
    await page.goto(`${host.url}#v=1&tab=solve`);
    await expect(page.getByRole("alert").first()).toContainText("reload the page");
    await page.unrouteAll();
    await app.editor.fill("x^3 - yz");
    await expect(app.stage.getByRole("alert")).toContainText("reload the page");
    await page.reload();
    await app.reaches("done");
  });
});
