// Odd input, and a browser that refuses things.
import { expect, fragment, test } from "./fixture.js";
import { ENDLESS } from "./problems.js";

test("a dropped file opens, also in UTF-16", async ({ app, page }) => {
  await app.open({ tab: "result" });
  const bytes = [...Buffer.from("\ufeffto: lex(y > x)\r\nx² − y\r\n", "utf16le")];
  const dataTransfer = await page.evaluateHandle((bytes) => {
    const data = new DataTransfer();
    data.items.add(new File([new Uint8Array(bytes)], "curve.txt"));
    return data;
  }, bytes);
  await app.stage.dispatchEvent("drop", { dataTransfer });
  await expect(app.result).toHaveText(["y−x2"]);
});

test("a file past the limit is refused, and the problem stays", async ({ app, page }) => {
  await app.open();
  await app.menu("Examples");
  await page.getByLabel("Open a file").setInputFiles({ name: "big.txt", mimeType: "text/plain", buffer: Buffer.alloc(3 << 20, "x+") });
  await expect(page.getByRole("alert")).toContainText("2 MB");
  await expect(app.editor).toHaveValue(/^x\^2 - y/);
});

test("markup in a link or a lesson stays text", async ({ app, page }) => {
  const markup = "<b id=injected>x</b>";
  await page.route("**/lessons/own.txt", (route) => route.fulfill({ body: `# ${markup}\n## ${markup}\n${markup} $${markup}$` }));
  await app.open({ ideal: markup, lesson: "own" }, "error");
  await expect(page.locator(".lesson h2")).toHaveText(markup);
  await expect(app.editor).toHaveValue(markup);
  await expect(page.locator("#injected")).toHaveCount(0);
});

test("the Content-Security-Policy stops an inline script", async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement("script"), { text: "window.ran = true" }));
  });
  expect(await page.evaluate(() => "ran" in window)).toBe(false);
  await expect.poll(() => app.faults.join()).toContain("Content Security Policy");
  app.faults.length = 0;
});

test("what was typed outlives a link that is opened over it", async ({ app, page }) => {
  await app.open();
  await app.editor.fill("x^5 - y^3 +");
  await app.reaches("error");
  await page.goto(app.url + fragment({ ideal: "a - b" }));
  await expect(app.editor).toHaveValue("a - b");
  await page.reload();
  await app.choose("Examples", "x^5 - y^3 +");
  await expect(app.editor).toHaveValue("x^5 - y^3 +");
});

test("the page works with storage and the clipboard blocked", async ({ app, page }) => {
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException("blocked", "SecurityError");
    };
    Object.defineProperty(window, "localStorage", { get: refuse });
    Object.defineProperty(navigator, "clipboard", { get: refuse });
  });
  await app.open();
  await app.editor.fill("x^3 - y");
  await expect(app.cones).toHaveCount(2);
  await expect((await app.menu("Share")).getByLabel("The clipboard is blocked")).toHaveValue(/ideal=x%5E3/);
  await page.goto(app.url + fragment({ ideal: "a - b" }));
  await expect(app.editor).toHaveValue("a - b");
  await page.goBack();
  await expect(app.editor).toHaveValue("x^3 - y");
});

test("a worker that dies is reported and replaced", async ({ app, page }) => {
  await app.open();
  await app.settles();
  const sabotage = () => {
    self.onmessage = () => {
      throw new Error("sabotaged");
    };
  };
  await Promise.all(page.workers().map((worker) => worker.evaluate(sabotage)));
  await app.editor.fill("x^3 - y");
  await expect(app.stage.getByRole("alert")).toContainText("The worker died");
  await expect(app.cones).toHaveCount(7);
  await app.stage.getByRole("button", { name: "Run again" }).click();
  await expect(app.cones).toHaveCount(2);
});

test("running out of wasm memory keeps the text and the steps found", async ({ app, page }) => {
  // The engine's memory is given a maximum a little above the size that it starts with.
  await page.route("**/questions_bg.wasm", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: withMemoryLimit(await response.body(), 48) });
  });
  await app.open({ ideal: ENDLESS, field: "GF(32003)" }, "error");
  await expect(app.stage.getByRole("alert")).toContainText("ran out of memory");
  await expect(app.editor).toHaveValue(ENDLESS);
  await expect(app.title).toHaveText("Start");
  await app.choose("Examples", "Seven cones");
  await expect(app.cones).toHaveCount(7);
});

/** A wasm module whose one memory may grow by at most `pages` of 64 kB. */
function withMemoryLimit(module, pages) {
  const MEMORY_SECTION = 5;
  let at = 8;
  const number = () => {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      value |= (module[at] & 127) << shift;
      if (module[at++] < 128) return value;
    }
  };
  const twoBytes = (value) => [(value & 127) | 128, value >> 7];
  for (;;) {
    const [start, section, length] = [at, number(), number()];
    const end = at + length;
    if (section === MEMORY_SECTION) {
      const [, , initial] = [number(), number(), number()];
      const limited = [MEMORY_SECTION, 6, 1, 1, ...twoBytes(initial), ...twoBytes(initial + pages)];
      return Buffer.concat([module.subarray(0, start), Buffer.from(limited), module.subarray(end)]);
    }
    at = end;
  }
}
