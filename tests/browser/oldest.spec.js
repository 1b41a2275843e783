// The oldest Safari that runs the wasm cannot be had for a test. So the built site is held against
// MDN's table of what it has, and older browsers are mimicked.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "./fixture.js";

const { api, css, javascript } = createRequire(import.meta.url)("@mdn/browser-compat-data");
const OLDEST_IOS = 16.4;

/** What the page does without, each with the reason why that does no harm. */
const OPTIONAL = {
  "@page": "the printer's own margins serve",
  cursor: "a finger has none",
  "field-sizing": "the menu is then as wide as its longest entry",
  "font-family: math": "our own font comes first",
  "overflow-anchor": "it switches off what Safari does not do",
  resize: "the editor grows with its text",
  detached: "wasm-bindgen has a second test",
  memory: "the wasm's own export",
  exitFullscreen: "called only in full screen",
  fullscreenElement: "undefined reads as not in full screen",
  requestFullscreen: "called with ?.",
};

/** Whether MDN's entry says that the oldest Safari has it, with no prefix. */
function isThere({ __compat }) {
  const statements = [__compat.support.safari_ios].flat();
  return statements.some((it) => !it.prefix && !it.flags && parseFloat(String(it.version_added).replace("≤", "")) <= OLDEST_IOS);
}

/** Every entry of a tree of MDN's, by its own name. */
function entriesByName(tree, found = new Map()) {
  for (const [name, entry] of Object.entries(tree).filter(([name]) => name !== "__compat")) {
    if (entry.__compat) found.set(name, [...(found.get(name) ?? []), entry]);
    entriesByName(entry, found);
  }
  return found;
}

const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match.slice(1));
const lacks = (entries) => entries?.length > 0 && !entries.some(isThere);
const CSS_TYPES = entriesByName(css.types);
const SCRIPT_NAMES = entriesByName({ api, builtins: javascript.builtins });

/** Of minified CSS. */
function missingFromStyles(text) {
  const missing = [];
  const check = (name, entry) => entry && !isThere(entry) && missing.push(name);
  for (const [property, value] of matches(text, /[{;]([a-z][a-z-]*):([^;{}]*)(?=[;}])/g)) {
    // Safari has only the prefixed form of some properties. It drops most values of text-decoration in both.
    const isPrefixed = property !== "text-decoration" && text.includes(`-webkit-${property}:${value}`);
    if (property in OPTIONAL || isPrefixed) continue;
    check(property, css.properties[property]);
    for (const [word] of matches(value, /(?<![\w-])([a-z][a-z-]*)/g)) check(`${property}: ${word}`, css.properties[property]?.[word]);
  }
  for (const [name] of matches(text, /(?<![\w:-])([a-z][a-z-]*)\(|:([a-z][a-z-]*)\(/g).map((pair) => [pair[0] ?? pair[1]])) {
    if (lacks(CSS_TYPES.get(name))) missing.push(`${name}()`);
  }
  for (const [selectors] of matches(text, /([^{};]*)\{/g)) {
    for (const [name] of matches(selectors, /:([a-z][a-z-]*)/g)) check(`:${name}`, css.selectors[name]);
  }
  for (const [name] of matches(text, /@([a-z-]+)/g)) check(`@${name}`, css["at-rules"][name]);
  return missing;
}

/** Types are not known here, so a name counts as missing only if no interface has it. */
function missingFromScript(text) {
  const code = text.replace(/\/\*[^]*?\*\/|^\s*\/\/.*$/gm, "");
  const names = matches(code, /(?<=\w\.|\)\.|\?\.|new )(\w+)|\b(\w+)(?=\()/g).map(([member, call]) => member ?? call);
  const isOwn = (name) => new RegExp(`(function|const|let|class) ${name}\\b|[{,] ${name}[ ,].*(from|=) `).test(code);
  const isMissing = (name) => lacks([...(SCRIPT_NAMES.get(name) ?? []), ...(SCRIPT_NAMES.get(`${name}_static`) ?? [])]);
  return [...new Set(names)].filter((name) => isMissing(name) && !isOwn(name));
}

function missingFromSite(ending, missingFrom) {
  const files = readdirSync("dist").filter((file) => file.endsWith(ending));
  expect(files).not.toEqual([]);
  const missing = (file) => missingFrom(readFileSync(`dist/${file}`, "utf8")).filter((name) => !(name in OPTIONAL));
  return files.flatMap((file) => [...new Set(missing(file))].map((name) => `${file}: ${name}`));
}

test("the styles use nothing that Safari 16.4 lacks", () => {
  const planted = "a:user-invalid{color:light-dark(red,blue);text-wrap:balance;display:grid}@starting-style{b{position:fixed}}";
  expect(missingFromStyles(planted)).toEqual(expect.arrayContaining([":user-invalid", "light-dark()", "text-wrap", "@starting-style"]));
  expect(missingFromSite(".css", missingFromStyles)).toEqual([]);
});

test("the scripts use nothing that Safari 16.4 lacks", () => {
  const planted = "Promise.withResolvers(); requestIdleCallback(() => menu.showPopover()); list.toSorted();";
  expect(missingFromScript(planted)).toEqual(["withResolvers", "requestIdleCallback", "showPopover"]);
  expect(missingFromSite(".js", missingFromScript)).toEqual([]);
});

for (const [browser, mimic, words] of [
  ["without wasm's SIMD", () => (WebAssembly.validate = () => false), "too old"],
  ["without :has()", () => (CSS.supports = () => false), "too old"],
  ["with wasm switched off", () => delete globalThis.WebAssembly, "switched off"],
]) {
  test(`a browser ${browser} gets a plain message, and nothing else`, async ({ app, page }) => {
    await page.addInitScript(mimic);
    await page.goto(app.url);
    await expect(page.getByRole("alert")).toContainText(words);
    await expect(page.locator("body > *")).toHaveCount(1);
  });
}
