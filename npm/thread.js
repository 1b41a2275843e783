// What runs in a worker: one call of a function of index.js at a time. scripts/embed.mjs bundles it
// into a string, from which a worker starts under any bundler, and from any other origin too.
import { builtin } from "./compile.js";
import { listeners, startFrom } from "./engine.js";
import * as functions from "./index.js";

/** @import { Call, Reply } from "./threads.js" */

/** wasm never gives memory back, so a worker that has grown past this is not used again. */
const SPENT_BYTES = 256 << 20;

const port = builtin?.("node:worker_threads").parentPort ?? globalThis;

/** @param {Reply} reply */
const send = (reply) => port.postMessage(reply);

/** @param {Call} call */
async function serve({ module, name, inputs, options, wantsSteps, wantsProgress }) {
  listeners.step = wantsSteps ? (index, json) => send({ kind: "step", index, step: JSON.parse(json) }) : undefined;
  listeners.progress = wantsProgress ? (words) => send({ kind: "progress", words }) : undefined;
  try {
    const memory = startFrom(module);
    const result = await /** @type {Record<string, Function>} */ (functions)[name](...inputs, options);
    send({ kind: "result", result, reusable: memory.buffer.byteLength < SPENT_BYTES });
  } catch (error) {
    if (error instanceof functions.FanwalkError) {
      send({ kind: "refusal", message: error.message, outOfBudget: error.outOfBudget });
    } else {
      send({ kind: "crash", error });
    }
  }
}

port.addEventListener("message", (/** @type {MessageEvent<Call>} */ { data }) => serve(data));
