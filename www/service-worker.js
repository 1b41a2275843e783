// Serves one whole release from the cache, so that the page works offline and never mixes the
// files of two releases. scripts/release.mjs fills in the next line, with each file's hash.
/** @type {{ name: string, files: Record<string, string> }} */
const RELEASE = { name: "", files: {} };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
// Copies in other folders of the same host have caches of their own.
const PREFIX = `fanwalk ${scope} `;
const CACHE = PREFIX + RELEASE.name;

/**
 * The address of the file that `address` shows.
 * @param {string} address
 */
function fileAt(address) {
  const { origin, pathname } = new URL(address);
  return origin + pathname + (pathname.endsWith("/") ? "index.html" : "");
}

/** @param {Request} request */
async function answer(request) {
  return (await caches.match(fileAt(request.url), { cacheName: CACHE })) ?? fetch(request);
}

/** @param {[string, string]} entry */
async function download([file, integrity]) {
  // A host judges the browser's copy by its date, and so can vouch for a wrong one.
  const response = await fetch(file, { integrity, cache: "no-cache" }).catch(() =>
    fetch(file, { integrity, cache: "reload" }),
  );
  // Some hosts redirect index.html to its folder, and a navigation refuses such a response.
  return { file, copy: new Response(await response.blob(), { headers: response.headers }) };
}

/** Fails unless every file has its hash. The browser then tries again at the next visit. */
async function install() {
  const files = await Promise.all(Object.entries(RELEASE.files).map(download));
  const cache = await caches.open(CACHE);
  await Promise.all(files.map(({ file, copy }) => cache.put(file, copy)));
}

/** The tabs and frames that show this copy of the page. */
async function tabs() {
  const windows = await worker.clients.matchAll({ type: "window", includeUncontrolled: true });
  return windows.filter(({ url }) => fileAt(url) === fileAt(scope));
}

/** Serves every tab from now on, and tells them the release, so that one of another can reload. */
async function claim() {
  await worker.clients.claim();
  for (const tab of await tabs()) tab.postMessage(RELEASE.name);
}

async function activate() {
  // Caches are listed by age. A younger one belongs to a release that is being installed.
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  await Promise.all(names.slice(0, names.indexOf(CACHE)).map((name) => caches.delete(name)));
  await claim();
}

/**
 * A takeover reaches every tab, so it is granted only to a tab that is alone. Pages of all earlier
 * releases ask for it with the same words.
 * @param {unknown} message
 */
async function hear(message) {
  if (message === "take over" && (await tabs()).length <= 1) await worker.skipWaiting();
  if (message === RELEASE.name) await claim();
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", (event) => event.waitUntil(hear(event.data)));
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET") event.respondWith(answer(event.request));
});
