// Starts the page, and keeps the offline copy up to date.
import loadApp, { start } from "./app.js";

async function keepOffline() {
  const { serviceWorker } = navigator;
  let inUse = false;
  for (const type of ["pointerdown", "keydown"]) {
    addEventListener(type, () => (inUse = true), { once: true });
  }
  const registration = await serviceWorker.register("./service-worker.js");
  // A new release takes over at once if that interrupts nobody, and else at the next visit.
  const adopt = () => {
    if (inUse || !registration.waiting || !serviceWorker.controller) return;
    serviceWorker.addEventListener("controllerchange", () => location.reload());
    registration.waiting.postMessage("take over");
  };
  const watch = () => registration.installing?.addEventListener("statechange", adopt);
  registration.addEventListener("updatefound", watch);
  watch();
  adopt();
  await registration.update();
}

try {
  const binary = fetch("./worker_bg.wasm").then((response) => response.arrayBuffer());
  const [engine] = await Promise.all([binary.then((bytes) => WebAssembly.compile(bytes)), loadApp()]);
  start(engine);
} catch (error) {
  const textContent = `fanwalk could not start (${error}). It needs a browser from 2024 or later.`;
  const alert = { textContent, className: "job error", role: "alert" };
  document.body.append(Object.assign(document.createElement("p"), alert));
}

// Private windows and plain HTTP have no service workers, and the page works without one.
keepOffline().catch(() => {});
