// Playwright drives only its own patched WebKit. The system's speaks WebDriver, and needs a display.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "@playwright/test";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Opens a window of WebKit, lends it to `use`, and ends all that it started. */
export async function withWebKit(use) {
  const home = mkdtempSync(join(tmpdir(), "fanwalk-webkit-"));
  const children = [];
  const launch = async (program, words, options) => {
    const child = spawn(program, words, options);
    await once(child, "spawn");
    children.unshift({ child, ended: once(child, "exit") });
    return child;
  };
  try {
    // Xvfb picks a free display, and prints its number once it is ready.
    const screen = await launch("Xvfb", ["-displayfd", "1", "-screen", "0", "1600x1100x24"], {
      stdio: ["ignore", "pipe", "ignore"],
    });
    const [display] = await once(screen.stdout, "data");
    const port = await freePort();
    const folders = { HOME: home, XDG_CACHE_HOME: home, XDG_DATA_HOME: home, XDG_CONFIG_HOME: home };
    // There is no graphics card.
    const drawing = { DISPLAY: `:${String(display).trim()}`, GDK_BACKEND: "x11", WEBKIT_DISABLE_COMPOSITING_MODE: "1" };
    await launch("WebKitWebDriver", [`--port=${port}`], { stdio: "ignore", env: { ...process.env, ...folders, ...drawing } });

    const send = async (method, path, body) => {
      const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
      const { value } = await response.json();
      if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
      return value;
    };
    // The driver gives no other sign that it listens.
    await expect.poll(() => send("GET", "/status").then(({ ready }) => ready, String)).toBe(true);
    const { sessionId } = await send("POST", "/session", { capabilities: {} });
    await use(new WebKitWindow((method, path, body) => send(method, `/session/${sessionId}${path}`, body)));
  } finally {
    // The browser ends with its display.
    for (const { child, ended } of children) {
      child.kill();
      await ended;
    }
    rmSync(home, { recursive: true, force: true });
  }
}

class WebKitWindow {
  constructor(send) {
    this.send = send;
  }

  goto(url) {
    return this.send("POST", "/url", { url });
  }

  resize(width, height) {
    return this.send("POST", "/window/rect", { width, height });
  }

  evaluate(work, ...args) {
    return this.send("POST", "/execute/sync", { script: `return (${work})(...arguments)`, args });
  }

  texts(selector) {
    return this.evaluate((selector) => [...document.querySelectorAll(selector)].map((it) => it.textContent), selector);
  }

  async element(selector) {
    const found = await this.send("POST", "/element", { using: "css selector", value: selector });
    return `/element/${Object.values(found)[0]}`;
  }

  async click(selector) {
    await this.send("POST", `${await this.element(selector)}/click`, {});
  }

  async type(selector, text) {
    await this.send("POST", `${await this.element(selector)}/value`, { text });
  }

  press(value) {
    const actions = ["keyDown", "keyUp"].map((type) => ({ type, value }));
    return this.send("POST", "/actions", { actions: [{ type: "key", id: "keys", actions }] });
  }
}
