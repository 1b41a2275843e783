// The contests that the benchmark sums up, and their ratios.

/**
 * @typedef {import("./race.mjs").Time} Time
 * @typedef {{ value: number, isLow?: boolean, isHigh?: boolean }} Ratio Low where the peer was stopped
 *   at its cap, so that the true ratio is greater, and high where we were.
 * @typedef {Record<string, { setting: string, rows: object[], text?: string }>} Results By suite.
 */

/** `ours` and `peer` name the two times in each row of the suite. */
export const CONTESTS = [
  { job: "fastest walk", against: "Singular's and Macaulay2's walks", suite: "convert", ours: "walk", peer: "peerWalk" },
  { job: "`auto`", against: "their fastest method", suite: "convert", ours: "ours", peer: "peer" },
  { job: "whole fan", against: "gfan", suite: "fans", ours: "ours", peer: "peer" },
  { job: "tropical variety", against: "gfan", suite: "tropical", ours: "ours", peer: "peer" },
  { job: "grevlex basis, without proof", against: "msolve", suite: "basis", ours: "ours", peer: "peer" },
  { job: "`solve`, points only, without proof", against: "msolve, real roots only", suite: "solve", ours: "ours", peer: "peer" },
  { job: "generic basis with parameters", against: "Singular's `std` and `fglm`", suite: "generic", ours: "ours", peer: "peer" },
  { job: "`cases`", against: "Singular's `cgsdr`", suite: "cases", ours: "ours", peer: "peer" },
];

/**
 * How many times faster we were.
 * @param {Time | undefined} peer
 * @param {Time | undefined} ours
 * @param {"seconds" | "first"} [call]
 * @returns {Ratio | undefined}
 */
export const ratio = (peer, ours, call = "seconds") =>
  peer && ours && { value: peer.seconds / (ours[call] ?? ours.seconds), isLow: peer.capped, isHigh: ours.capped };

/**
 * @param {(Ratio | undefined)[]} some
 * @returns {Ratio | undefined}
 */
export function geometricMean(some) {
  const ratios = some.filter(Boolean);
  if (!ratios.length) return undefined;
  const value = Math.exp(ratios.reduce((sum, { value }) => sum + Math.log(value), 0) / ratios.length);
  return { value, isLow: ratios.some(({ isLow }) => isLow), isHigh: ratios.some(({ isHigh }) => isHigh) };
}

/**
 * The contests that have results, each with its problems.
 * @param {Results} results
 */
export function contestsIn(results) {
  const withRows = (contest) => {
    const row = ({ name, [contest.ours]: ours, [contest.peer]: peer }) =>
      ({ name, ours, peer, warm: ratio(peer, ours), first: ratio(peer, ours, "first") });
    return { ...contest, rows: results[contest.suite].rows.map(row) };
  };
  return CONTESTS.filter(({ suite }) => results[suite]).map(withRows);
}
