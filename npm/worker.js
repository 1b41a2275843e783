// fanwalk/worker: each function of index.js, run in a worker, so that the caller's thread stays free
// and the work can be watched and aborted.
import { inWorker } from "./threads.js";

export { FanwalkError } from "./error.js";

/** @import * as Plain from "./index.js" */
/** @import * as T from "./types.js" */

/**
 * @template {(text: string, options?: any) => unknown} F
 * @template [More=unknown]
 * @typedef {(text: string, options?: NonNullable<Parameters<F>[1]> & T.Watch & More) => ReturnType<F>} Watched
 */

/**
 * @param {keyof typeof Plain} name
 * @param {number} inputs How many arguments come before the options.
 * @returns {(...all: any[]) => Promise<any>}
 */
function twin(name, inputs = 1) {
  return (...all) => inWorker(name, all.slice(0, inputs), all[inputs]);
}

/** @type {Watched<typeof Plain.walk, T.StepWatch>} */
export const walk = twin("walk");
/** @type {Watched<typeof Plain.fan>} */
export const fan = twin("fan");
/** @type {Watched<typeof Plain.draw>} */
export const draw = twin("draw");
/** @type {Watched<typeof Plain.info>} */
export const info = twin("info");
/** @type {Watched<typeof Plain.solve>} */
export const solve = twin("solve");
/** @type {Watched<typeof Plain.eliminate>} */
export const eliminate = twin("eliminate");
/** @type {Watched<typeof Plain.implicitize>} */
export const implicitize = twin("implicitize");
/** @type {Watched<typeof Plain.knapsack>} */
export const knapsack = twin("knapsack");
/** @type {Watched<typeof Plain.toric>} */
export const toric = twin("toric");
/** @type {Watched<typeof Plain.split>} */
export const split = twin("split");
/** @type {Watched<typeof Plain.cases>} */
export const cases = twin("cases");
/** @type {Watched<typeof Plain.tropical>} */
export const tropical = twin("tropical");
/**
 * @type {(problem: string, weight: (number | bigint | string)[], options?: T.TropicalWeightOptions & T.Watch)
 *   => Promise<T.TropicalWeight>}
 */
export const tropicalWeight = twin("tropicalWeight", 2);
