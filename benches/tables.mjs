// The benchmark's results as Markdown.
import { contestsIn, geometricMean, ratio } from "./contests.mjs";

/** @import { Ratio, Results, Time } from "./contests.mjs" */

const figure = (/** @type {number} */ value) => String(Number(value.toPrecision(value < 100 ? 2 : 3)));

/** @param {Time | undefined} time */
function seconds(time, call = "seconds") {
  if (!time) return "–";
  return time.capped ? `> ${figure(time.seconds)}` : figure(time[call]);
}

const named = (/** @type {Time | undefined} */ time) => [seconds(time), time?.name].filter(Boolean).join(" ");
const megabytes = (/** @type {Time | undefined} */ time) => time?.megabytes?.toFixed(0) ?? "–";

/** @param {Ratio | undefined} ratio */
function times(ratio) {
  if (!ratio) return "–";
  const bound = ratio.isLow ? (ratio.isHigh ? "? " : "≥ ") : ratio.isHigh ? "≤ " : "";
  return `${bound}${figure(ratio.value)}×`;
}

/**
 * @template Row
 * @param {Row[]} rows
 * @param {Record<string, (row: Row) => string | number>} columns
 */
function table(rows, columns) {
  const head = Object.keys(columns);
  const body = rows.map((row) => Object.values(columns).map((cell) => cell(row)));
  return [head, head.map(() => "---"), ...body].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

/** @param {Results} results */
export const summary = (results) =>
  table(contestsIn(results), {
    "Job, in wasm": ({ job }) => job,
    "Native peer": ({ against }) => against,
    Problems: ({ rows }) => rows.filter(({ warm }) => warm).length,
    Warm: ({ rows }) => times(geometricMean(rows.map(({ warm }) => warm))),
    "First call": ({ rows }) => times(geometricMean(rows.map(({ first }) => first))),
  });

function contestSection({ job, against, rows }) {
  const hasPeerMemory = rows.some(({ peer }) => peer?.megabytes);
  const listed = (label, isListed) => {
    const names = rows.filter(isListed).map(({ name }) => name);
    return names.length ? [`${label}: ${names.join(", ")}.`] : [];
  };
  return [
    `### ${job[0].toUpperCase()}${job.slice(1)}, against ${against}`,
    table(rows, {
      Problem: ({ name }) => name,
      warm: ({ ours }) => (job === "fastest walk" ? named(ours) : seconds(ours)),
      "first call": ({ ours }) => seconds(ours, "first"),
      peer: ({ peer }) => named(peer),
      "ratio, warm": ({ warm }) => times(warm),
      "ratio, first": ({ first }) => times(first),
      "our MB": ({ ours }) => megabytes(ours),
      ...(hasPeerMemory && { "peer's MB": ({ peer }) => megabytes(peer) }),
    }),
    ...listed("Slower even when warm", ({ warm }) => warm?.value < 1),
    ...listed("**fanwalk failed on**", ({ ours }) => !ours),
  ];
}

const OUR_COLUMNS = {
  Problem: ({ name }) => name,
  warm: ({ ours }) => seconds(ours),
  "first call": ({ ours }) => seconds(ours, "first"),
  "our MB": ({ ours }) => megabytes(ours),
};

/** @param {Results} results */
export function details(results) {
  const parts = contestsIn(results).flatMap(contestSection);
  const knapsacks = results.convert?.rows.filter(({ lattice }) => lattice) ?? [];
  if (knapsacks.length) {
    const peer = { "4ti2": ({ lattice }) => seconds(lattice), ratio: (row) => times(ratio(row.lattice, row.ours)) };
    parts.push("### `auto` on knapsacks, against 4ti2", table(knapsacks, { ...OUR_COLUMNS, ...peer }));
  }
  if (results.showpiece) {
    parts.push("### A large conversion by `auto`, proved", table(results.showpiece.rows, OUR_COLUMNS));
  }
  if (results.growth) {
    const columns = {
      Problem: ({ name }) => name,
      grevlex: ({ ours }) => seconds(ours),
      MB: ({ ours }) => megabytes(ours),
      msolve: ({ peer }) => seconds(peer),
      "msolve's MB": ({ peer }) => megabytes(peer),
      "on to lex": ({ lex }) => seconds(lex),
      "its MB": ({ lex }) => megabytes(lex),
    };
    parts.push("### Growth along one family", table(results.growth.rows, columns));
  }

  const rows = Object.values(results).flatMap(({ rows }) => rows);
  const runtime = rows.find(({ ours }) => ours?.runtime)?.ours.runtime;
  const others = rows.flatMap(({ name, disagreeing }) => disagreeing.map((method) => `${method} on ${name}`));
  if (runtime) parts.push(`Of our memory, ${runtime.toFixed(0)} MB is Node's own before the module is loaded.`);
  if (others.length) parts.push(`Another answer than our first, so not counted: ${others.join("; ")}.`);
  if (results.page) parts.push("### The page", results.page.text);
  const settings = new Set(Object.values(results).map(({ setting }) => setting));
  return [...settings, ...parts].join("\n\n");
}
