// The benchmark. scripts/bench builds what it times. It prints Markdown, and progress on stderr.
import { execFileSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { cpus } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { fourTiTwo, gfan, macaulay2, native, singular, wasm } from "./methods.mjs";
import { readProblem } from "./problem.mjs";
import { race } from "./process.mjs";
import { fanTable, ratio, walkTables } from "./tables.mjs";

/** @import { Problem } from "./problem.mjs" */
/** @import { Method } from "./process.mjs" */

const USAGE = `usage: scripts/bench [OPTION...] [FOLDER or FILE...]
  --fan PATH          time these problems' fans; a folder named fans needs no flag
  --cap SECONDS       the longest run (150)
  --peer-cap SECONDS  the longest run of a peer on a conversion (the same)
  --page FILE         also time the page, with this as its heavy problem (the default run does)
  --chart FILE        draw the ratios as SVG`;

const text = /** @type {const} */ ({ type: "string" });
const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { fan: { ...text, multiple: true }, cap: text, "peer-cap": text, page: text, chart: text, help: { type: "boolean" } },
});
const cap = Number(flags.cap ?? 150);
const peerCap = Number(flags["peer-cap"] ?? cap);
if (flags.help || !(cap > 0 && peerCap > 0)) {
  console.log(USAGE);
  process.exit(flags.help ? 0 : 2);
}
process.on("SIGINT", () => process.exit(130));

/** @param {string} path */
const files = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path).filter((name) => name.endsWith(".txt")).map((name) => resolve(path, name))
    : [resolve(path)];

const here = import.meta.dirname;
const isDefault = !positionals.length && !flags.fan && !flags.page;
const paths = (isDefault ? [join(here, "problems"), join(here, "problems/fans")] : positionals).flatMap(files);
const isFan = (/** @type {string} */ path) => basename(dirname(path)) === "fans";

/** @type {string[]} */
const disagreements = [];

/**
 * Races on one problem, in which every answer is held against the first.
 * @param {Problem} problem
 */
function races(problem) {
  console.error(problem.name);
  /** @type {string | undefined} */
  let expected;
  return async (/** @type {Method[]} */ methods, seconds = cap) => {
    const best = await race(methods, seconds, expected, (name) => disagreements.push(`${name} on ${problem.name}`));
    if (best) console.error(`  ${best.name} ${best.seconds.toPrecision(3)}`);
    expected ??= best?.digest;
    return best;
  };
}

/** @param {Problem} problem */
async function timeConversion(problem) {
  const fastest = races(problem);
  const ours = (/** @type {string[]} */ ...names) => names.map((name) => wasm(problem, "walk", name));
  const auto = await fastest(ours("auto"));
  const command = await fastest([native(problem)]);
  const standard = await fastest(ours("standard"));
  const others = ours("generic", "fractal", "perturbed", "deterministic");
  const walk = (await fastest(others, standard?.seconds ?? cap / 10)) ?? standard;
  const peers = [singular(problem), macaulay2(problem)];
  const peerWalk = await fastest(peers.flatMap(({ walks }) => walks), peerCap);
  const peer = (await fastest(peers.flatMap(({ others }) => others), peerWalk?.seconds ?? peerCap)) ?? peerWalk;
  const lattice = await fastest(fourTiTwo(problem), peerCap);
  // An implicit equation is another answer than the basis, so it has a race of its own.
  const parameters = problem.to.rows[0].filter(Boolean).length;
  const isSurface = parameters === 2 && problem.vars.length === 5;
  const implicit = isSurface ? await races(problem)([wasm(problem, "eliminate")]) : undefined;
  return { name: problem.name, auto, command, standard, walk, peerWalk, peer, lattice, implicit };
}

/** @param {Problem} problem */
async function timeFan(problem) {
  const fastest = races(problem);
  return { name: problem.name, ours: await fastest([wasm(problem, "fan")]), peer: await fastest(gfan(problem)) };
}

/** @typedef {Awaited<ReturnType<typeof timeConversion>>} Conversion */
/** @typedef {Awaited<ReturnType<typeof timeFan>>} Fan */

const [conversions, fans] = [[], []];
for (const path of paths.filter((path) => !isFan(path))) conversions.push(await timeConversion(readProblem(path)));
for (const path of [...paths.filter(isFan), ...(flags.fan ?? []).flatMap(files)]) fans.push(await timeFan(readProblem(path)));

console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}.`);
console.log(`Runs are capped at ${cap} s, and the peers' conversions at ${peerCap} s.\n`);
if (conversions.length) console.log(walkTables(conversions));
if (fans.length) console.log(fanTable(fans));
if (disagreements.length) console.log(`Another basis, so not counted: ${disagreements.join("; ")}.\n`);

const heavy = isDefault ? join(here, "problems/patch-q.txt") : flags.page && resolve(flags.page);
const inProject = { cwd: join(here, ".."), stdio: ["pipe", "inherit", "inherit"] };
if (flags.chart) {
  const rows = [
    ...conversions.map((row) => [row.name, ratio(row.peerWalk, row.walk), ratio(row.peer, row.auto), undefined]),
    ...fans.map((row) => [row.name, undefined, undefined, ratio(row.peer, row.ours)]),
  ];
  const input = JSON.stringify(rows.filter((row) => row.slice(1).some(Boolean)));
  execFileSync("cargo", ["run", "--quiet", "--example", "chart", resolve(flags.chart)], { ...inProject, input });
}
if (heavy) execFileSync(process.execPath, [join(here, "page.mjs"), heavy], inProject);
