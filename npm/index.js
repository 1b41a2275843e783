// The npm package: the engine's questions as functions, for browsers and Node. worker.js has a twin
// of each.
import { ask } from "./engine.js";

export { FanwalkError } from "./error.js";

/** @import * as T from "./types.js" */

/**
 * A fan as the engine sends it: each polynomial and vector once, and cones as positions.
 * @typedef {Pick<T.Cone, "flips" | "orbit"> & Record<"basis" | "rays" | "facets", number[]>} PackedCone
 * @typedef {{ polynomials: string[], marks: string[], vectors: string[][], cones: PackedCone[] }} FanTable
 * @typedef {{ report: T.Fan, table: FanTable, vertices: string[][] | null }} PackedFan
 */

/**
 * Converts the problem's Gröbner basis from its start order to its target order.
 * @param {string} problem
 * @param {T.WalkOptions} [options]
 * @returns {Promise<T.Walk>}
 */
export const walk = (problem, options) => ask("walk", problem, options);

/**
 * Lists every marked reduced basis, with its cone.
 * @param {string} problem
 * @param {T.FanOptions} [options]
 * @returns {Promise<T.Fan>}
 */
export async function fan(problem, options) {
  /** @type {PackedFan} */
  const { report, table, vertices } = await ask("fan", problem, options);
  const { polynomials, marks, vectors } = table;
  const vector = (/** @type {number} */ position) => vectors[position].slice();
  report.cones = table.cones.map(({ basis, rays, facets, flips, orbit }, index) => ({
    basis: basis.map((position) => polynomials[position]),
    initial: basis.map((position) => marks[position]),
    rays: rays.map(vector),
    facets: facets.map(vector),
    flips,
    orbit,
    ...(vertices && { vertex: vertices[index] }),
  }));
  return report;
}

/**
 * Draws the fan and the walk, as the text of an SVG document that needs no style sheet or font.
 * @param {string} problem
 * @param {T.DrawOptions} [options]
 * @returns {Promise<string>}
 */
export const draw = (problem, options) => ask("draw", problem, options);

/**
 * Gives the tropical variety: the weights whose initial ideals hold no monomial.
 * @param {string} problem
 * @param {T.TropicalOptions} [options]
 * @returns {Promise<T.Tropical>}
 */
export async function tropical(problem, options) {
  /** @type {T.Tropical} */
  const report = await ask("tropical", problem, options);
  // The engine sends each ray once.
  for (const { rays, cones } of report.prevariety ? [report, report.prevariety] : [report]) {
    for (const cone of cones) cone.rays = cone.indices.map((index) => rays[index].slice());
  }
  return report;
}

/**
 * Tells whether one weight lies in the tropical variety, with a witness if it does not.
 * @param {string} problem
 * @param {(number | bigint | string)[]} weight Of any signs. A string may be a fraction, such as `-1/3`.
 * @param {T.TropicalWeightOptions} [options]
 * @returns {Promise<T.TropicalWeight>}
 */
export function tropicalWeight(problem, weight, options) {
  const question = { ...options, weight: String(weight) };
  return ask("tropicalWeight", problem, question);
}

/**
 * Splits the values of the parameters into cases, each with one reduced basis.
 * @param {string} problem
 * @param {T.Budget} [options]
 * @returns {Promise<T.Cases>}
 */
export const cases = (problem, options) => ask("cases", problem, options);

/**
 * Gives the dimension, degree and Hilbert series, and tests membership.
 * @param {string} problem
 * @param {T.InfoOptions} [options]
 * @returns {Promise<T.Info>}
 */
export const info = (problem, options) => ask("info", problem, options);

/**
 * Lists the solutions of a system that has finitely many.
 * @param {string} problem
 * @param {T.SolveOptions} [options]
 * @returns {Promise<T.Solved>}
 */
export const solve = (problem, options) => ask("solve", problem, options);

/**
 * Gives the polynomials of the ideal that are free of some variables.
 * @param {string} problem
 * @param {T.EliminateOptions} [options]
 * @returns {Promise<T.Eliminated>}
 */
export const eliminate = (problem, options) => ask("eliminate", problem, options);

/**
 * Turns equations such as `x = (1-t^2)/(1+t^2), y = 2t/(1+t^2)` into implicit ones.
 * @param {string} parametrisation
 * @param {T.Budget} [options]
 * @returns {Promise<T.Eliminated>}
 */
export const implicitize = (parametrisation, options) =>
  ask("implicitize", parametrisation, options);

/**
 * Solves the lines `weights: 5, 12, 20`, `total: 43` and perhaps `costs: 1, 2, 4`.
 * @param {string} lines
 * @param {T.Budget} [options]
 * @returns {Promise<T.Packing>}
 */
export const knapsack = (lines, options) => ask("knapsack", lines, options);

/**
 * Gives the toric ideal of an integer matrix, written one row a line.
 * @param {string} matrix
 * @param {T.Budget} [options]
 * @returns {Promise<T.Ideal>}
 */
export const toric = (matrix, options) => ask("toric", matrix, options);

/**
 * Splits a system, by factoring, into simpler ones with the same zeros.
 * @param {string} problem
 * @param {T.Budget} [options]
 * @returns {Promise<T.Split>}
 */
export const split = (problem, options) => ask("split", problem, options);
