// What is timed: each suite's problems, and who races on one of them.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { familyText } from "./families.mjs";
import { fourTiTwo, gfan, gfanTropical, macaulay2, msolve, singular, wasm } from "./methods.mjs";
import { cgsdr, fractionField } from "./parameters.mjs";
import { inGrevlex, parseProblem } from "./problem.mjs";
import { Races } from "./race.mjs";
import { varietyText } from "./varieties.mjs";

/**
 * @typedef {object} Suite
 * @property {string[]} problems Files in problems/, or members of the families.
 * @property {number} prime The field of a family's member whose name ends in `-p`.
 * @property {number} cap Our longest run, in seconds.
 * @property {number} peerCap
 * @property {(problem: import("./problem.mjs").Problem, races: Races, caps: Suite) => Promise<object>} time
 */

const [SMALL_PRIME, LARGE_PRIME] = [32003, 1073741827];
const WALKS = ["standard", "generic", "fractal", "perturbed", "deterministic"];

const withParameters = (/** @type {string} */ name) => `parameters/${name}`;
const auto = (problem) => [wasm(problem, "walk", { algorithm: "auto" })];

/** @type {Suite["time"]} */
async function timeConversion(problem, races, { cap, peerCap }) {
  const ours = await races.fastest(auto(problem), cap);
  const walk = await races.fastest(WALKS.map((algorithm) => wasm(problem, "walk", { algorithm })), cap);
  const peers = [singular(problem), macaulay2(problem)];
  const peerWalk = await races.fastest(peers.flatMap(({ walks }) => walks), peerCap);
  const peer = await races.fastest(peers.flatMap(({ others }) => others), peerCap, peerWalk);
  return { ours, walk, peer, peerWalk, lattice: await races.fastest(fourTiTwo(problem), peerCap) };
}

/** @type {Suite["time"]} */
async function timeBasis(problem, races, { cap, peerCap }) {
  const ours = wasm(inGrevlex(problem), "walk", { algorithm: "auto", proof: false });
  return { ours: await races.fastest([ours], cap), peer: await races.fastest(msolve(problem, "basis"), peerCap) };
}

/** @type {Record<string, Suite>} */
export const SUITES = {
  convert: {
    problems: [
      "cyclic5-q", "cyclic6-p", "cyclic6-q", "katsura5-q", "katsura6-p", "tran-p", "tran-q",
      "biquadric-p", "biquadric-q", "patch-p", "knapsack5-q",
    ],
    prime: SMALL_PRIME,
    cap: 10,
    peerCap: 3,
    time: timeConversion,
  },
  fans: {
    problems: ["katsura3-q", "fans/minors-3x3", "fans/quintic-curve", "fans/sturmfels"],
    prime: SMALL_PRIME,
    cap: 10,
    peerCap: 15,
    time: async (problem, races, { cap, peerCap }) => ({
      ours: await races.fastest([wasm(problem, "fan")], cap),
      peer: await races.fastest(gfan(problem), peerCap),
    }),
  },
  tropical: {
    problems: [
      "lines-6", "minors-3-3-4", "minors-3-3-5", "symmetric-3-4", "hankel-3-4-4", "hankel-3-4-5",
      "linear-3-8", "linear-4-8", "curve-4-2-6", "surface-5-2-4",
    ],
    prime: SMALL_PRIME,
    cap: 10,
    peerCap: 25,
    time: async (problem, races, { cap, peerCap }) => ({
      ours: await races.fastest([wasm(problem, "tropical")], cap),
      peer: await races.fastest(gfanTropical(problem), peerCap),
    }),
  },
  basis: {
    problems: ["cyclic7-p", "eco11-p", "noon8-p", "quadrics10-p", "cyclic7-q", "katsura8-q", "reimer6-q", "quadrics6-q"],
    prime: LARGE_PRIME,
    cap: 10,
    peerCap: 10,
    time: timeBasis,
  },
  solve: {
    problems: ["cyclic6-q", "eco9-q", "katsura7-q", "noon5-q", "quadrics6-q", "cubics4-q"],
    prime: LARGE_PRIME,
    cap: 10,
    peerCap: 10,
    time: async (problem, races, { cap, peerCap }) => ({
      ours: await races.fastest([wasm(problem, "solve", { points: true, proof: false })], cap),
      peer: await races.fastest(msolve(problem, "roots"), peerCap),
    }),
  },
  generic: {
    problems: ["arm", "two-conics", "cyclic5", "linear6", "katsura3", "sparse-q", "sparse-p", "dense"].map(withParameters),
    prime: SMALL_PRIME,
    cap: 10,
    peerCap: 3,
    time: async (problem, races, { cap, peerCap }) => ({
      ours: await races.fastest(auto(problem), cap),
      peer: await races.fastest(fractionField(problem), peerCap),
    }),
  },
  cases: {
    problems: ["arm", "turning-arm", "conic", "quartic", "linear3", "levels", "cyclic5"].map(withParameters),
    prime: SMALL_PRIME,
    cap: 10,
    peerCap: 3,
    time: async (problem, races, { cap, peerCap }) => ({
      ours: await races.fastest([wasm(problem, "cases")], cap),
      peer: await races.fastest(cgsdr(problem), peerCap),
    }),
  },
  showpiece: {
    problems: ["katsura7-q"],
    prime: SMALL_PRIME,
    cap: 30,
    peerCap: 30,
    time: async (problem, races, { cap }) => ({ ours: await races.fastest(auto(problem), cap) }),
  },
  growth: {
    problems: ["katsura7-p", "katsura8-p", "katsura9-p", "katsura10-p", "katsura11-p"],
    prime: LARGE_PRIME,
    cap: 15,
    peerCap: 15,
    time: async (problem, races, caps) => ({
      ...(await timeBasis(problem, races, caps)),
      lex: await new Races().fastest(auto(problem), caps.cap),
    }),
  },
};

/**
 * A problem that ships with the project.
 * @param {string} name
 * @param {Suite} suite
 */
export function shipped(name, { prime }) {
  const file = join(import.meta.dirname, "problems", `${name}.txt`);
  const text = existsSync(file) ? readFileSync(file, "utf8") : (familyText(name, prime) ?? varietyText(name));
  return text && parseProblem(name.split("/").at(-1), text);
}
