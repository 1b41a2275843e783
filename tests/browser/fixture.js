// Every test gets `app`: the built site, served from a sub-folder, in a page that must not log an
// error or call another host.
import { test as base, expect } from "@playwright/test";
import { serve } from "../../scripts/static-server.mjs";

/** Checks the texts of `locator`, in any order: a basis is a set. */
export async function expectSet(locator, texts) {
  await expect.poll(async () => (await locator.allTextContents()).sort()).toEqual(texts.toSorted());
}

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
    this.stage = page.locator(".stage");
    this.views = page.locator(".views");
    this.title = page.locator(".current h2");
    this.omega = page.locator(".omega");
    this.bead = page.locator("[data-bead]");
    this.slider = page.getByRole("slider", { name: "Position" });
    this.working = page.locator(".views .identity");
    this.basis = page.locator("[data-polynomial]");
    this.marks = this.basis.locator(".marked");
    // As text, a typeset polynomial has no carets and no stars: x2−yz.
    this.result = page.locator(".result .polynomial");
  }

  /** Opens the link with these keys, or the bare page, and waits for `state`. */
  async open(keys, state = "done") {
    // Only a fresh load makes sure that the state awaited is not still that of an earlier link.
    await this.page.goto("about:blank");
    await this.page.goto(this.url + (keys ? fragment(keys) : ""));
    await this.reaches(state);
    if (state === "done" && !keys?.lesson) await expect(this.page.locator(".picture svg")).toBeVisible();
  }

  async reaches(state) {
    await expect(this.root).toHaveAttribute("data-state", state);
  }

  /** Waits until no panel is computing. */
  async settles() {
    await expect(this.page.locator(".job.running")).toHaveCount(0);
  }

  /** The current basis as typeset text, without the weights. */
  polynomials() {
    return this.basis.evaluateAll((all) =>
      all.map((row) => [...row.querySelectorAll(".cell > math, .term")].map((it) => it.textContent).join("")),
    );
  }

  async expectBasis(texts) {
    await expect.poll(async () => (await this.polynomials()).sort()).toEqual(texts.toSorted());
  }

  /** Each polynomial of the current basis, as `monomial:weight` in the order shown. */
  weights() {
    const term = (it) => `${it.term}:${it.weight}`;
    return this.basis
      .evaluateAll((all) => all.map((row) => [...row.querySelectorAll("[data-term]")].map((it) => ({ ...it.dataset }))))
      .then((rows) => rows.map((terms) => terms.map(term).join(" ")));
  }

  /** Opens a view, and perhaps one of its sections, and gives its panel. */
  async tab(name, section) {
    await this.page.getByRole("tab", { name, exact: true }).click();
    if (section) await this.page.getByRole("group", { name: "Sections" }).getByRole("button", { name: section }).click();
    return this.page.getByRole("tabpanel");
  }

  /** Opens one of the header's menus and gives its sheet. */
  async menu(name) {
    const menu = this.page.locator("header .menu", { has: this.button(name) });
    await menu.locator("> button").click();
    return menu.locator(".sheet");
  }

  /** Clicks the entry of a header menu whose text starts with `item`. */
  async choose(menu, item) {
    await (await this.menu(menu)).locator(".item", { hasText: item }).first().click();
  }

  button(name) {
    return this.page.getByRole("button", { name, exact: true });
  }

  /** `sigma` or `tau`, in the picture. */
  handle(name) {
    return this.page.locator(`[data-handle=${name}]`);
  }

  /** Where on the screen a weight of three entries lies, while the whole triangle is shown. */
  async pointAt([x, y, z]) {
    // Found and measured in one turn: a redraw in between would leave cones with no place on the screen.
    const { left, right, top, bottom } = await this.page.evaluate(() => {
      const cones = [...document.querySelectorAll("[data-cone]")];
      const corners = cones.flatMap((cone) => [...cone.points].map((it) => it.matrixTransform(cone.getScreenCTM())));
      const [xs, ys] = [corners.map((it) => it.x), corners.map((it) => it.y)];
      return { left: Math.min(...xs), right: Math.max(...xs), top: Math.min(...ys), bottom: Math.max(...ys) };
    });
    const sum = x + y + z;
    return [left + ((right - left) * (y + z / 2)) / sum, bottom - ((bottom - top) * z) / sum];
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
