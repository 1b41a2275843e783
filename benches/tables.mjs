// The benchmark's results as Markdown.

/** @import { Conversion, Fan } from "./run.mjs" */
/** @typedef {(import("./process.mjs").Result & { name: string }) | undefined} Best */

/**
 * How many times faster we were, if both finished.
 * @param {Best} peer
 * @param {Best} ours
 */
export const ratio = (peer, ours) => peer && ours && peer.seconds / ours.seconds;

const figure = (/** @type {number | undefined} */ value) =>
  value === undefined ? "–" : String(Number(value.toPrecision(value < 100 ? 2 : 3)));
const time = (/** @type {Best} */ best) => figure(best?.seconds);
const named = (/** @type {Best} */ best) => (best ? `${time(best)} ${best.name}` : "–");
const memory = (/** @type {Best[]} */ ...runs) => Math.max(...runs.map((run) => run?.megabytes ?? 0)).toFixed(0);

/**
 * @param {string[]} head
 * @param {string[][]} rows
 */
function table(head, rows) {
  const lines = [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |\n`);
  return rows.length ? `${lines.join("")}\n` : "";
}

/**
 * @param {string} contest
 * @param {[name: string, peer: Best, ours: Best][]} rows
 */
function summary(contest, rows) {
  const names = (/** @type {typeof rows} */ some) => some.map(([name]) => name).join(", ") || "none";
  const ratios = rows.flatMap(([, peer, ours]) => ratio(peer, ours) ?? []);
  const mean = Math.exp(ratios.reduce((sum, value) => sum + Math.log(value), 0) / ratios.length);
  const lost = rows.filter(([, peer, ours]) => peer && (ratio(peer, ours) ?? 0) < 1);
  const result = ratios.length ? `geometric mean **${figure(mean)}×** on ${ratios.length}` : "no ratios";
  const apart = names(rows.filter(([, peer]) => !peer));
  return `${contest}: ${result}. Slower on: ${names(lost)}. No peer finished: ${apart}.\n\n`;
}

/** @param {Conversion[]} rows */
export function walkTables(rows) {
  const those = (/** @type {"lattice" | "implicit"} */ key) => rows.filter((row) => row[key]);
  return [
    table(
      ["Problem", "standard", "our fastest walk", "fastest peer walk", "ratio"],
      rows.map((r) => [r.name, time(r.standard), named(r.walk), named(r.peerWalk), figure(ratio(r.peerWalk, r.walk))]),
    ),
    summary("Walk against walk", rows.map((r) => [r.name, r.peerWalk, r.walk])),
    table(
      ["Problem", "auto", "first call", "native", "fastest peer method", "ratio", "peak MB"],
      rows.map((r) => [
        r.name,
        time(r.auto),
        figure(r.auto?.first),
        time(r.command),
        named(r.peer),
        figure(ratio(r.peer, r.auto)),
        memory(r.auto, r.standard, r.walk),
      ]),
    ),
    summary("`auto` against any method", rows.map((r) => [r.name, r.peer, r.auto])),
    table(
      ["Knapsack", "auto", "4ti2", "ratio"],
      those("lattice").map((r) => [r.name, time(r.auto), time(r.lattice), figure(ratio(r.lattice, r.auto))]),
    ),
    table(
      ["Surface", "implicit equation by sudden death"],
      those("implicit").map((r) => [r.name, time(r.implicit)]),
    ),
  ].join("").trimEnd() + "\n";
}

/** @param {Fan[]} rows */
export const fanTable = (rows) =>
  table(
    ["Fan", "ours", "gfan_bases", "ratio", "peak MB"],
    rows.map((r) => [r.name, time(r.ours), time(r.peer), figure(ratio(r.peer, r.ours)), memory(r.ours)]),
  ) + summary("Fans", rows.map((r) => [r.name, r.peer, r.ours])).trimEnd() + "\n";
