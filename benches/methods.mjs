// Every contender, as a `Method` for one problem. Peers that are not installed give none.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { digest, digestOfSet } from "./problem.mjs";
import { isInstalled, launch } from "./process.mjs";

/** @import { Problem } from "./problem.mjs" */
/** @import { Method } from "./process.mjs" */

/**
 * @param {Problem} problem
 * @param {"walk" | "fan" | "eliminate"} question
 * @param {string} [algorithm]
 * @returns {Method}
 */
export const wasm = (problem, question, algorithm) => ({
  name: algorithm ?? question,
  async run(cap) {
    const options = JSON.stringify({ algorithm, timeout: Math.max(cap, 0.5) });
    const script = join(import.meta.dirname, "wasm.mjs");
    const done = await launch([process.execPath, script, question, problem.path, options], 2 * cap + 2);
    return done && JSON.parse(done.output);
  },
});

/**
 * @param {Problem} problem
 * @returns {Method}
 */
export const native = (problem) => ({
  name: "native",
  async run(cap) {
    const command = [process.env.FANWALK ?? "fanwalk", "walk", problem.path, "-a", "auto", "--json"];
    const done = await launch(command, cap);
    const answer = done && JSON.parse(done.output);
    return answer && { seconds: answer.seconds, digest: digest(answer.basis, problem) };
  },
});

/**
 * The problem in one-letter variables, since longer names trip gfan and Macaulay2.
 * @param {Problem} problem
 */
function lettered(problem) {
  const vars = problem.vars.map((_, i) => String.fromCharCode(97 + i));
  const rename = (/** @type {string} */ name) => vars[problem.vars.indexOf(name)];
  const ideal = problem.generators.join(",").replace(/[A-Za-z]\w*/g, rename);
  return { ...problem, vars, ideal };
}

/**
 * A peer whose script prints "seconds T" and then one polynomial a line.
 * @param {string} name
 * @param {string[]} command
 * @param {string} script
 * @param {Problem} ring
 * @returns {Method}
 */
const scripted = (name, command, script, ring) => ({
  name,
  async run(cap) {
    const done = await launch(command, cap, script);
    const [, seconds, basis] = done?.output.match(/^seconds (\S+)\n([^]*)^end$/m) ?? [];
    if (!basis || /error|\? /.test(done?.output ?? "")) return undefined;
    return { seconds: Number(seconds), digest: digest(basis.trim().split("\n"), ring) };
  },
});

/**
 * @param {Problem} problem
 * @returns {{ walks: Method[], others: Method[] }}
 */
export function singular(problem) {
  if (!isInstalled("Singular")) return { walks: [], others: [] };
  const ring = lettered(problem);
  const declare = (/** @type {string} */ name, /** @type {Problem["to"]} */ { text, rows }) => {
    const order = { lex: "lp", grevlex: "dp" }[text] ?? `(${rows.map((row) => `a(${row})`)},lp)`;
    return `ring ${name} = ${ring.prime}, (${ring.vars}), ${order}; ideal I = ${ring.ideal};`;
  };
  const method = (/** @type {string} */ name, /** @type {string} */ work) => {
    // Its processor clock ticks every 10 ms, so short work is repeated under the wall clock.
    const script = `LIB "grwalk.lib"; LIB "modstd.lib"; setcores(1); option(redSB);
      system("--ticks-per-sec", 1000000); ${declare("S", ring.from)} ${declare("T", ring.to)}
      int started = timer; ${work}; int took = timer - started;
      if (took < 100000) { took = took + 10000; for (int J = 0; J < 5; J++) {
        kill G; started = rtimer; ${work}; took = min(took, rtimer - started); } }
      short = 0; G = simplify(G, 2); "seconds " + string(took) + "e-6";
      for (int K = 1; K <= ncols(G); K++) { string(G[K]); } "end"; quit;`;
    return scripted(`Singular ${name}`, ["Singular", "-q", "--no-rc"], script, ring);
  };
  const direct = ["std", "groebner", ...(ring.prime ? [] : ["modStd"])];
  // Singular's walks go from grevlex to lex.
  const walks = ring.from.text === "grevlex" && ring.to.text === "lex" ? ["gwalk", "fwalk"] : [];
  return {
    walks: walks.map((name) => method(name, `ideal G = interred(${name}(I))`)),
    others: [
      method("fglm", "setring S; ideal H = std(I); setring T; ideal G = fglm(S, H)"),
      ...direct.map((name) => method(name, `ideal G = ${name}(I)`)),
    ],
  };
}

/**
 * @param {Problem} problem
 * @returns {{ walks: Method[], others: Method[] }}
 */
export function macaulay2(problem) {
  if (!isInstalled("M2")) return { walks: [], others: [] };
  const ring = lettered(problem);
  const declare = (/** @type {string} */ name, /** @type {Problem["to"]} */ { text, rows }) => {
    const weights = `{${rows.map((row) => `Weights => {${row}}`)}}`;
    const order = { lex: "Lex", grevlex: "GRevLex" }[text] ?? weights;
    const field = ring.prime ? `ZZ/${ring.prime}` : "QQ";
    return `${name} = ${field}[${ring.vars}, MonomialOrder => ${order}]; I${name} = ideal(${ring.ideal});`;
  };
  const method = (/** @type {string} */ name, /** @type {string} */ work) => {
    // The walk leaves tails unreduced. They are reduced off the clock.
    const script = `needsPackage "GroebnerWalk"; ${declare("S", ring.from)} ${declare("T", ring.to)}
      started = cpuTime(); G = ${work}; print("seconds " | toString(cpuTime() - started));
      scan(flatten entries gens G, F -> (stdio << toString(leadTerm F + (F - leadTerm F) % G) << endl));
      print "end";`;
    return scripted(`M2 ${name}`, ["sh", "-c", "cat | M2 --script /dev/stdin"], script, ring);
  };
  return {
    walks: [
      method("walk", "groebnerWalk(gb IS, T)"),
      method("generic walk", "groebnerWalk(gb IS, T, Strategy => Generic)"),
    ],
    others: [method("gb", "gb IT")],
  };
}

/**
 * gfan has no clock, so its whole process is timed.
 * @param {Problem} problem
 * @returns {Method[]}
 */
export function gfan(problem) {
  const ring = lettered(problem);
  const input = `${ring.prime ? `Z/${ring.prime}Z` : "Q"}[${ring.vars}]{${ring.ideal}}`;
  const run = async (/** @type {number} */ cap) => {
    const done = await launch(["gfan_bases"], cap, input);
    const bases = [...(done?.output.matchAll(/\{([^{}]*)\}/g) ?? [])];
    const digests = bases.map(([, basis]) => digest(basis.split(","), ring));
    return done && { seconds: done.seconds, digest: digestOfSet(digests) };
  };
  return isInstalled("gfan_bases") ? [{ name: "gfan_bases", run }] : [];
}

/**
 * 4ti2 takes knapsacks, the ideals of xᵢ - t^aᵢ with t first. Its whole process is timed.
 * @param {Problem} problem
 * @returns {Method[]}
 */
export function fourTiTwo(problem) {
  const [t, ...coins] = problem.vars;
  const weights = coins.map((x, i) => problem.generators[i]?.match(`^${x} - ${t}\\^(\\d+)$`)?.[1]);
  const matrix = (/** @type {unknown[][]} */ rows) =>
    [[rows.length, rows[0].length], ...rows].map((row) => `${row.join(" ")}\n`).join("");
  const side = (/** @type {string[]} */ row, /** @type {number} */ sign) =>
    problem.vars.map((x, i) => `${x}^${Math.max(0, sign * Number(row[i]))}`).join("*");
  const run = async (/** @type {number} */ cap) => {
    const folder = mkdtempSync(join(tmpdir(), "fanwalk-"));
    const stem = join(folder, "knapsack");
    writeFileSync(`${stem}.mat`, matrix([[1, ...weights]]));
    writeFileSync(`${stem}.cost`, matrix(problem.to.rows));
    const done = await launch(["4ti2-groebner", "-q", "-p64", stem], cap);
    const lines = done ? readFileSync(`${stem}.gro`, "utf8").trim().split("\n").slice(1) : [];
    rmSync(folder, { recursive: true });
    const basis = lines.map((line) => line.trim().split(/\s+/)).map((u) => `${side(u, 1)}-${side(u, -1)}`);
    return done && { seconds: done.seconds, digest: digest(basis, problem) };
  };
  const suits = weights.length === problem.generators.length && weights.every(Boolean);
  return suits && isInstalled("4ti2-groebner") ? [{ name: "4ti2", run }] : [];
}
