// Runs each call in a worker of its own, in a browser or in Node. Ending the worker ends the call.
import { builtin, compile } from "./compile.js";
import { THREAD_SOURCE } from "./embedded-thread.js";
import { FanwalkError } from "./error.js";

/** @import * as T from "./types.js" */

/**
 * @typedef {{ module: WebAssembly.Module, name: string, inputs: unknown[], options: object,
 *   wantsSteps: boolean, wantsProgress: boolean }} Call
 * @typedef {{ kind: "step", index: number, step: T.Step }
 *   | { kind: "progress", words: string }
 *   | { kind: "result", result: unknown, reusable: boolean }
 *   | { kind: "refusal", message: string, outOfBudget: boolean }
 *   | { kind: "crash", error: unknown }} Reply
 * @typedef {{ postMessage(call: Call): void, terminate(): void, ref?(): void, unref?(): void }} AnyWorker
 * @typedef {{ worker: AnyWorker, hear?: (reply: Reply) => void }} Thread
 */

/**
 * The worker of the last call, kept for the next.
 * @type {Thread | undefined}
 */
let idle;
/** @type {string | undefined} */
let sourceUrl;

/** @param {(reply: Reply) => void} hear */
function nodeWorker(hear) {
  const { Worker } = builtin("node:worker_threads");
  return new Worker(THREAD_SOURCE, { eval: true })
    .on("message", hear)
    .on("error", (/** @type {unknown} */ error) => hear({ kind: "crash", error }));
}

/** @param {(reply: Reply) => void} hear */
function browserWorker(hear) {
  sourceUrl ??= URL.createObjectURL(new Blob([THREAD_SOURCE], { type: "text/javascript" }));
  const worker = new Worker(sourceUrl);
  worker.onmessage = ({ data }) => hear(data);
  worker.onerror = ({ message }) => {
    const cause = message ?? "it could not start; a Content-Security-Policy must allow worker-src blob:";
    hear({ kind: "crash", error: new Error(`fanwalk's worker failed: ${cause}`) });
  };
  return worker;
}

function borrowThread() {
  const spawn = builtin ? nodeWorker : browserWorker;
  /** @type {Thread} */
  const thread = idle ?? { worker: spawn((reply) => thread.hear?.(reply)) };
  idle = undefined;
  thread.worker.ref?.();
  return thread;
}

/**
 * @param {Thread} thread
 * @param {boolean} reusable
 */
function giveBack(thread, reusable) {
  thread.hear = undefined;
  if (!reusable || idle) return void thread.worker.terminate();
  idle = thread;
  // An idle worker must not keep Node from exiting.
  thread.worker.unref?.();
}

/**
 * Calls the function of index.js that has this name.
 * @param {string} name
 * @param {unknown[]} inputs
 * @param {T.Watch & T.StepWatch} [options]
 * @returns {Promise<any>}
 */
export function inWorker(name, inputs, { signal, onStep, onProgress, ...options } = {}) {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    if (onStep && name !== "walk") throw new FanwalkError("only walk takes the option onStep", false);
    /** @type {Thread | undefined} */
    let thread;

    const end = (/** @type {boolean} */ reusable) => {
      signal?.removeEventListener("abort", abort);
      if (thread) giveBack(thread, reusable);
      thread = undefined;
    };
    const fail = (/** @type {unknown} */ error, reusable = false) => {
      end(reusable);
      reject(error);
    };
    const abort = () => fail(signal?.reason);

    /** @param {Reply} reply */
    function hear(reply) {
      switch (reply.kind) {
        case "step":
          return onStep?.(reply.step, reply.index);
        case "progress":
          return onProgress?.(reply.words);
        case "result":
          end(reply.reusable);
          return resolve(reply.result);
        case "refusal":
          return fail(new FanwalkError(reply.message, reply.outOfBudget), !reply.outOfBudget);
        case "crash":
          return fail(reply.error);
      }
    }

    /** @param {WebAssembly.Module} module */
    function start(module) {
      if (signal?.aborted) return;
      thread = borrowThread();
      thread.hear = (reply) => {
        try {
          hear(reply);
        } catch (error) {
          fail(error);
        }
      };
      const [wantsSteps, wantsProgress] = [Boolean(onStep), Boolean(onProgress)];
      thread.worker.postMessage({ module, name, inputs, options, wantsSteps, wantsProgress });
    }

    signal?.addEventListener("abort", abort);
    compile().then(start).catch(fail);
  });
}
