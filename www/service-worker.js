// Serves one whole release from the cache, so that the page works offline and never mixes the
// files of two releases. scripts/release.mjs fills in the next line.
/** @type {{ name: string, files: string[] }} */
const RELEASE = { name: "", files: [] };

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Copies in other folders of the same host have caches of their own.
const PREFIX = `fanwalk ${worker.registration.scope} `;
const CACHE = PREFIX + RELEASE.name;

/** @param {Request} request */
async function answer(request) {
  const url = new URL(request.url);
  if (url.pathname.endsWith("/")) url.pathname += "index.html";
  return (await caches.match(url, { cacheName: CACHE, ignoreSearch: true })) ?? fetch(request);
}

async function install() {
  const download = async (/** @type {string} */ file) => {
    const response = await fetch(file, { cache: "no-cache" });
    if (!response.ok) throw new Error(`${file} is missing`);
    // Some hosts redirect index.html to its folder, and a navigation refuses such a response.
    return { file, copy: new Response(await response.blob(), { headers: response.headers }) };
  };
  const files = await Promise.all(RELEASE.files.map(download));
  const cache = await caches.open(CACHE);
  await Promise.all(files.map(({ file, copy }) => cache.put(file, copy)));
}

async function activate() {
  const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(old.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", () => worker.skipWaiting());
worker.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));
