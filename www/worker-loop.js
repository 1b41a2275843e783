// A worker of the page. Its first message is the compiled engine, and each later one a request.
// Whatever is reported here reaches the page as the worker's error event.
import { initSync, run } from "./worker.js";
import loadQuestions, { ask } from "./questions.js";

/** wasm never gives memory back, so a worker that has grown past this asks to be replaced. */
const SPENT_BYTES = 256 << 20;

/** @param {unknown} event */
const emit = (event) => postMessage(event);

/** @param {WebAssembly.Memory} memory */
const finish = (memory) => postMessage(memory.buffer.byteLength < SPENT_BYTES);

/** @param {unknown} question */
async function answer(question) {
  const { memory } = await loadQuestions();
  ask(question, emit);
  finish(memory);
}

self.onmessage = ({ data: module }) => {
  const { memory } = initSync({ module });
  self.onmessage = ({ data: request }) => {
    if (request.Ask) return answer(request.Ask).catch(reportError);
    run(request, emit);
    finish(memory);
  };
};
