// The browser's services that are short in JavaScript and long in web-sys. src/ui/browser.rs
// declares them.

/**
 * Whether `text` reached the clipboard.
 * @param {string} text
 */
export async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * @param {string} name
 * @param {Blob} blob
 */
function save(name, blob) {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * @param {string} name
 * @param {string} text
 */
export function download(name, text) {
  save(name, new Blob([text], { type: "application/octet-stream" }));
}

/**
 * Saves an SVG document as a PNG that is sharp enough for a slide.
 * @param {string} name
 * @param {string} svg
 */
export async function downloadPng(name, svg) {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode();
  const canvas = new OffscreenCanvas(2400, Math.round((2400 * image.height) / image.width));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  save(name, await canvas.convertToBlob());
}

/**
 * One of the site's own files.
 * @param {string} path
 */
export async function fetchText(path) {
  const response = await fetch(path).catch(() => undefined);
  return response?.ok ? response.text() : undefined;
}

/**
 * In WebKit, a worker whose script came from the memory cache goes past the service worker. So each
 * has an address of its own, which the service worker answers with the same file.
 */
export function newWorker() {
  const unique = navigator.serviceWorker?.controller ? `?${Math.random()}` : "";
  return new Worker(`./worker-loop.js${unique}`, { type: "module" });
}

/**
 * Some browsers have no full screen, and any may refuse it.
 * @param {boolean} wanted
 */
export function setFullScreen(wanted) {
  if (wanted === Boolean(document.fullscreenElement)) return;
  const change = wanted ? document.documentElement.requestFullscreen?.() : document.exitFullscreen();
  change?.catch(() => {});
}

/** Called from a timer, with no script below it, so that the handout renders on `beforeprint`. */
export function print() {
  setTimeout(window.print.bind(window));
}

/** @type {WeakMap<Element, [number, number]>} */
const places = new WeakMap();

/**
 * Lets each term of `board` slide from where it stood at the last call to where it stands now.
 * @param {Element} board
 */
export function glideTerms(board) {
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  const terms = [.../** @type {NodeListOf<HTMLElement>} */ (board.querySelectorAll("[data-term]"))];
  // Every place is read before any animation starts, so the page is laid out only once.
  const moves = terms.map((term) => {
    const [x, y] = places.get(term) ?? [term.offsetLeft, term.offsetTop];
    places.set(term, [term.offsetLeft, term.offsetTop]);
    return { term, dx: x - term.offsetLeft, dy: y - term.offsetTop };
  });
  for (const { term, dx, dy } of moves.filter(({ dx, dy }) => Math.hypot(dx, dy) > 2)) {
    // The term that overtakes passes above the other.
    const lift = dx > 0 ? -9 : 5;
    const translate = [`${dx}px ${dy}px`, `${dx / 2}px ${dy / 2 + lift}px`, "0 0"];
    term.animate({ translate }, { duration: 380, easing: "ease-in-out" });
  }
}
