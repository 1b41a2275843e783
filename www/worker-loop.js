// A worker of the page. Its first message is the compiled engine with the page's release. Each later
// one is a request, or the compiled module of the questions, which some worker has handed to the page.
// Whatever is reported here reaches the page as the worker's error event.
import { initSync, run as runPlain } from "./worker.js";
import { compile } from "./compile.js";
import loadQuestions, { ask, run } from "./questions.js";
import { RELEASE } from "./release.js";

/** Where no service worker keeps the tab's release, the host may have another one by now. */
const UPDATED = "fanwalk has been updated since this tab was opened: reload the page";

/** wasm never gives memory back, so a worker that has grown past this asks to be replaced. */
const SPENT_BYTES = 256 << 20;

/** @param {unknown} event */
const emit = (event) => postMessage(event);

/** @param {WebAssembly.Memory} memory */
const finish = (memory) => postMessage(memory.buffer.byteLength < SPENT_BYTES);

/** @type {WebAssembly.Module | undefined} */
let questions;

async function compileQuestions() {
  const module = await compile("./questions_bg.wasm");
  const hosted = await fetch("./release.js", { cache: "no-cache" });
  if (!(await hosted.text()).includes(RELEASE)) throw new Error(UPDATED);
  return module;
}

/**
 * Serves a request in the larger and faster module, which can serve them all.
 * @param {{ Ask?: unknown }} request
 */
async function answer(request) {
  if (!questions) postMessage((questions = await compileQuestions()));
  const { memory } = await loadQuestions({ module_or_path: questions });
  if (request.Ask) ask(request.Ask, emit);
  else run(request, emit);
  finish(memory);
}

self.onmessage = ({ data: { module, release } }) => {
  if (release !== RELEASE) throw new Error(UPDATED);
  const { memory } = initSync({ module });
  /**
   * Tries the first download, which is small but slow, and says whether that sufficed.
   * @param {{ Ask?: unknown }} request
   */
  const answerAtOnce = (request) => {
    /** @type {unknown[]} */
    const events = [];
    if (questions || request.Ask || !runPlain(request, (event) => events.push(event))) return false;
    events.forEach(emit);
    finish(memory);
    return true;
  };
  self.onmessage = ({ data }) => {
    if (data instanceof WebAssembly.Module) questions ??= data;
    else if (!answerAtOnce(data)) answer(data).catch(reportError);
  };
};
