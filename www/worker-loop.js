// A worker of the page. Its first message is the compiled engine, and each later one a request.
// Whatever is thrown here reaches the page as the worker's error event.
import { initSync, run } from "./worker.js";

/** wasm never gives memory back, so a worker that has grown past this asks to be replaced. */
const SPENT_BYTES = 256 << 20;

self.onmessage = ({ data: module }) => {
  const { memory } = initSync({ module });
  self.onmessage = ({ data: request }) => {
    run(request, (event) => postMessage(event));
    postMessage(memory.buffer.byteLength < SPENT_BYTES);
  };
};
