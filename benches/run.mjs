// The benchmark. scripts/bench builds what it times. It prints Markdown, and progress on stderr.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { chart } from "./chart.mjs";
import { parseProblem } from "./problem.mjs";
import { Races } from "./race.mjs";
import { shipped, SUITES } from "./suites.mjs";
import { details, summary } from "./tables.mjs";

/** @import { Results } from "./contests.mjs" */

const PARTS = [...Object.keys(SUITES), "page"];
const USAGE = `usage: scripts/bench [OPTION...] [FOLDER, FILE or NAME...]
  --only SUITE,...    some of ${PARTS.join(", ")}
  --cap SECONDS       our longest run
  --peer-cap SECONDS  a peer's longest run
Without problems it times the project's own, and writes the results into the manual.
A NAME is such as katsura6-q. A problem goes into the suites of --only, or else the suite that its
folder is named after, or else convert.`;

const inProject = (/** @type {string} */ path) => join(import.meta.dirname, "..", path);

/** @param {string} reason */
function refuse(reason) {
  console.error(`error: ${reason}\n${USAGE}`);
  process.exit(2);
}

function readArguments() {
  const text = /** @type {const} */ ({ type: "string" });
  const options = { only: text, cap: text, "peer-cap": text, help: { type: "boolean" } };
  try {
    return parseArgs({ allowPositionals: true, options });
  } catch (error) {
    return refuse(error.message);
  }
}

const { values: flags, positionals } = readArguments();
if (flags.help) {
  console.log(USAGE);
  process.exit(0);
}
const only = flags.only?.split(",");
for (const part of only ?? []) if (!PARTS.includes(part)) refuse(`there is no suite ${part}`);
for (const cap of [flags.cap, flags["peer-cap"]]) if (cap !== undefined && !(cap > 0)) refuse(`${cap} is no cap`);
process.on("SIGINT", () => process.exit(130));
process.on("SIGTERM", () => process.exit(143));

const setting = `${cpus().length} cores of ${cpus()[0].model.trim()}, Node ${process.version}.`;

/** The problems that the command line gives to one suite. */
function given(/** @type {string} */ part) {
  const isFor = (/** @type {string} */ folder) => only || part === (Object.hasOwn(SUITES, folder) ? folder : "convert");
  return positionals.flatMap((path) => {
    if (!existsSync(path)) {
      const problem = shipped(path, SUITES[part]) ?? refuse(`there is no file or problem ${path}`);
      return isFor(dirname(path)) ? [problem] : [];
    }
    const inside = () => readdirSync(path).filter((name) => name.endsWith(".txt")).map((name) => resolve(path, name));
    const files = statSync(path).isDirectory() ? inside() : [resolve(path)];
    const read = (/** @type {string} */ file) => parseProblem(basename(file, ".txt"), readFileSync(file, "utf8"));
    return files.filter((file) => isFor(basename(dirname(file)))).map(read);
  });
}

/** @returns {Promise<Results[string] | undefined>} */
async function timeSuite(/** @type {string} */ part) {
  const suite = SUITES[part];
  const caps = { cap: Number(flags.cap ?? suite.cap), peerCap: Number(flags["peer-cap"] ?? suite.peerCap) };
  const rows = [];
  for (const problem of positionals.length ? given(part) : suite.problems.map((name) => shipped(name, suite))) {
    console.error(`${part}: ${problem.name} (at ${process.uptime().toFixed(0)} s)`);
    const races = new Races();
    rows.push({ name: problem.name, ...(await suite.time(problem, races, caps)), disagreeing: races.disagreeing });
  }
  return rows.length ? { setting, rows } : undefined;
}

function timePage() {
  console.error(`page (at ${process.uptime().toFixed(0)} s)`);
  const command = [inProject("benches/page.mjs"), inProject("benches/problems/patch-q.txt")];
  const text = execFileSync(process.execPath, command, { cwd: inProject("."), stdio: ["ignore", "pipe", "inherit"] });
  return { setting, rows: [], text: String(text).trim() };
}

/** Adds `fresh` to the stored results, and rewrites all that the manual shows of them. */
function record(/** @type {Results} */ fresh) {
  const store = inProject("benches/results.json");
  const results = { ...JSON.parse(readFileSync(store, "utf8")), ...fresh };
  const rounded = (_, value) => (typeof value === "number" ? Number(value.toPrecision(4)) : value);
  const stored = JSON.stringify(results, rounded, 1);
  writeFileSync(store, `${stored}\n`);
  writeFileSync(inProject("docs/ratios.svg"), chart(results));
  const blocks = { summary: summary(results), details: details(results) };
  const marked = /(<!-- bench: (summary|details) -->)[^]*?(<!-- bench: end -->)/g;
  for (const page of ["README.md", "docs/performance.md"].map(inProject)) {
    const fill = (_, start, block, end) => `${start}\n\n${blocks[block]}\n\n${end}`;
    writeFileSync(page, readFileSync(page, "utf8").replace(marked, fill));
  }
}

/** @type {Results} */
const results = {};
for (const part of only ?? (positionals.length ? Object.keys(SUITES) : PARTS)) {
  const result = part === "page" ? timePage() : await timeSuite(part);
  if (!result) continue;
  results[part] = result;
  // After each suite, so that an interrupted run keeps what it has.
  if (!positionals.length) record(results);
}
console.log(`${summary(results)}\n\n${details(results)}`);
