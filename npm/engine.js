// The engine, on the thread that calls it.
import { compile } from "./compile.js";
import { FanwalkError } from "./error.js";
import init, { answer, initSync } from "./questions.js";

/** @import * as T from "./types.js" */

/**
 * Those who hear of a call while it runs. Only a worker has any, since a page could not be drawn.
 * @type {{ step?: (index: number, json: string) => void, progress?: (words: string) => void }}
 */
export const listeners = {};

/** @type {{ memory: WebAssembly.Memory } | undefined} */
let engine;
/** @type {Promise<{ memory: WebAssembly.Memory }> | undefined} */
let starting;

/**
 * Starts the engine from a module that another thread has compiled, and gives its memory.
 * @param {WebAssembly.Module} module
 */
export function startFrom(module) {
  return (engine ??= initSync({ module })).memory;
}

/**
 * @param {string} question
 * @param {string} text
 * @param {T.Budget} [options]
 */
export async function ask(question, text, { timeout = Infinity, ...options } = {}) {
  if (typeof text !== "string") throw new FanwalkError("the problem must be a string", false);
  if (!(timeout > 0)) throw new FanwalkError("the timeout is a positive number of seconds", false);
  for (const name of ["signal", "onStep", "onProgress"]) {
    if (Reflect.get(options, name)) throw new FanwalkError(`the option ${name} needs fanwalk/worker`, false);
  }
  if (!engine) {
    const module = await compile();
    engine = await (starting ??= init({ module_or_path: module }));
  }
  try {
    return JSON.parse(answer(question, text, JSON.stringify(options), timeout, listeners.step, listeners.progress));
  } catch (thrown) {
    throw Array.isArray(thrown) ? new FanwalkError(thrown[0], thrown[1]) : thrown;
  }
}
