// Starts the page, and keeps the offline copy up to date.
import loadApp, { start } from "./app.js";
import { compile } from "./compile.js";
import { RELEASE } from "./release.js";

async function keepOffline() {
  const { serviceWorker } = navigator;
  let inUse = false;
  for (const type of ["pointerdown", "keydown"]) {
    addEventListener(type, () => (inUse = true), { once: true });
  }
  // A service worker names its release when it begins to serve this tab.
  serviceWorker.onmessage = ({ data }) => {
    if (data !== RELEASE) location.reload();
  };
  // The offline copy must not compete with the first picture for the network.
  while (!document.querySelector(".picture svg, [role=alert]")) await new Promise((wake) => setTimeout(wake, 100));
  const registration = await serviceWorker.register("./service-worker.js");
  // A forced reload goes past the service worker. If that has this very release, it serves again.
  if (!serviceWorker.controller) registration.active?.postMessage(RELEASE);
  // A new release takes over at once if that interrupts nobody, and else at a later visit.
  const adopt = () => {
    if (!inUse) registration.waiting?.postMessage("take over");
  };
  const watch = () => registration.installing?.addEventListener("statechange", adopt);
  registration.addEventListener("updatefound", watch);
  watch();
  adopt();
  await registration.update();
}

/** iOS lays its keyboard over the page and does not resize it, so the page resizes itself. */
function fitAboveKeyboard() {
  if (!visualViewport || visualViewport.scale > 1.01) return;
  document.documentElement.style.setProperty("--height", `${visualViewport.height}px`);
  scrollTo(0, 0);
}
visualViewport?.addEventListener("resize", fitAboveKeyboard);

async function startPage() {
  try {
    const [module] = await Promise.all([compile("./worker_bg.wasm"), loadApp()]);
    start({ module, release: RELEASE });
  } catch (error) {
    const textContent = `fanwalk could not start (${error}). Check the connection, and reload the page.`;
    const alert = { textContent, className: "error", role: "alert" };
    document.body.replaceChildren(Object.assign(document.createElement("p"), alert));
  }
}

// supported.js has run by now.
if (!document.querySelector(".unsupported")) {
  await startPage();
  // Private windows and plain HTTP have no service workers, and the page works without one.
  keepOffline().catch(() => {});
}
