// Every test gets `app`: the built site, served from a sub-folder, in a page that must not log an
// error or call another host.
import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/static-server.mjs";

export { expect };

/** The fragment of a link with these keys. */
export function fragment(keys) {
  const pairs = Object.entries({ v: 1, ...keys });
  return "#" + pairs.map(([key, value]) => `${key}=${encodeURIComponent(value)}`).join("&");
}

export class App {
  constructor(page, url) {
    this.page = page;
    this.url = url;
    this.root = page.locator("[data-state]");
    this.editor = page.getByLabel("Ideal", { exact: true }).and(page.locator("textarea"));
    this.cones = page.locator("[data-cone]");
    this.crossings = page.locator("[data-crossing]");
    this.inspector = page.locator(".inspector");
  }

  /** Opens the link with these keys, or the bare page, and waits for `state`. */
  async open(keys, state = "done") {
    await this.page.goto(this.url + (keys ? fragment(keys) : ""));
    await this.reaches(state);
  }

  async reaches(state) {
    await expect(this.root).toHaveAttribute("data-state", state);
  }

  /** Opens a tab and gives its panel. */
  async tab(name) {
    await this.page.getByRole("tab", { name, exact: true }).click();
    return this.page.getByRole("tabpanel");
  }

  /** Opens one of the header's menus and gives its sheet. */
  async menu(name) {
    await this.page.locator("header summary", { hasText: name }).click();
    return this.page.locator("header .sheet");
  }

  /** Clicks the entry of a header menu whose text starts with `item`. */
  async choose(menu, item) {
    await (await this.menu(menu)).locator(".item", { hasText: item }).first().click();
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }
}

export const test = base.extend({
  site: [
    async ({ browserName }, use) => {
      const site = await serve("dist", { base: `/course/${browserName}/` });
      await use(site);
      site.close();
    },
    { scope: "worker" },
  ],
  app: async ({ page, site }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => {
      if (new URL(request.url()).origin !== new URL(site.url).origin) faults.push(request.url());
    });
    await use(Object.assign(new App(page, site.url), { faults }));
    expect(faults).toEqual([]);
  },
});
