// Every contender, as a `Method` for one problem. Peers that are not installed give none.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { digest, digestOfCones, digestOfSet, toFloat } from "./digest.mjs";
import { isInstalled, launch } from "./process.mjs";

/** @import { Problem } from "./problem.mjs" */
/** @import { Method } from "./race.mjs" */

/**
 * @param {Problem} problem
 * @param {"walk" | "fan" | "tropical" | "solve" | "cases"} question
 * @param {{ algorithm?: string, proof?: boolean, points?: boolean }} [options]
 * @returns {Method}
 */
export const wasm = (problem, question, options = {}) => ({
  name: options.algorithm ?? question,
  async run(cap) {
    const command = [process.execPath, join(import.meta.dirname, "wasm.mjs")];
    const input = JSON.stringify({ problem, question, options });
    const { output, capped } = await launch(command, cap, { input, hasClock: true });
    return output ? JSON.parse(output.trim().split("\n").at(-1)) : { capped };
  },
});

/**
 * Runs `work` in a folder that is removed afterwards.
 * @template T
 * @param {(folder: string) => Promise<T>} work
 */
async function inScratchFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), "fanwalk-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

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
 * A peer whose script has a clock, and prints "seconds T" and then one polynomial a line.
 * @param {string} name
 * @param {string[]} command
 * @param {string} script
 * @param {Problem} ring
 * @returns {Method}
 */
const scripted = (name, command, script, ring) => ({
  name,
  async run(cap) {
    const { output = "", capped } = await launch(command, cap, { input: script, hasClock: true });
    const [, seconds, basis] = output.match(/^seconds (\S+)\n([^]*)^end$/m) ?? [];
    if (!basis || /error|\? /.test(output)) return { capped };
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
    const script = `LIB "grwalk.lib"; LIB "modstd.lib"; setcores(1); option(redSB);
      system("--ticks-per-sec", 1000000); ${declare("S", ring.from)} ${declare("T", ring.to)}
      "started"; int started = rtimer; ${work}; int took = rtimer - started; "stopped";
      for (int J = 0; J < 5 && took < 100000; J++) {
        kill G; started = rtimer; ${work}; took = min(took, rtimer - started); }
      short = 0; G = simplify(G, 2); "seconds " + string(took) + "e-6";
      for (int K = 1; K <= ncols(G); K++) { string(G[K]); } "end"; quit;`;
    return scripted(`Singular ${name}`, ["Singular", "-q", "--no-rc"], script, ring);
  };
  const direct = ["groebner", "std", ...(ring.prime ? [] : ["modStd"])];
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
    return `${name} = ${field}[${ring.vars}, MonomialOrder => ${order}];`;
  };
  const method = (/** @type {string} */ name, /** @type {string} */ work) => {
    // An ideal remembers its basis, so each run gets new ones.
    // The walk leaves tails unreduced. They are reduced off the clock.
    const script = `needsPackage "GroebnerWalk"; ${declare("S", ring.from)} ${declare("T", ring.to)}
      once = () -> (use S; IS = ideal(${ring.ideal}); use T; IT = ideal(${ring.ideal});
        (elapsedTiming (G = ${work}))#0);
      << "started" << endl << flush; took = once(); << "stopped" << endl << flush;
      for J from 1 to 3 when took < 0.1 do took = min(took, once());
      print("seconds " | toString took);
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
    const { output, ...measured } = await launch(["gfan_bases"], cap, { input });
    if (!output) return measured;
    const bases = [...output.matchAll(/\{([^{}]*)\}/g)];
    return { ...measured, digest: digestOfSet(bases.map(([, basis]) => digest(basis.split(","), ring))) };
  };
  return isInstalled("gfan_bases") ? [{ name: "gfan_bases", run }] : [];
}

/**
 * gfan's traversal takes homogeneous prime ideals over Q. Both of its processes are timed.
 * @param {Problem} problem
 * @returns {Method[]}
 */
export function gfanTropical(problem) {
  const ring = lettered(problem);
  const command = ["sh", "-c", "gfan_tropicalstartingcone 2>/dev/null | gfan_tropicaltraverse 2>/dev/null"];
  const run = async (/** @type {number} */ cap) => {
    const { output, ...measured } = await launch(command, cap, { input: `Q[${ring.vars}]{${ring.ideal}}` });
    if (!output) return measured;
    const section = (/** @type {string} */ title) => {
      const lines = output.split("\n\n").find((block) => block.startsWith(`${title}\n`))?.trim().split("\n") ?? [];
      return lines.slice(1).map((line) => line.split("#")[0].match(/-?\d+/g) ?? []);
    };
    const [rays, cones, weights] = ["RAYS", "MAXIMAL_CONES", "MULTIPLICITIES"].map(section);
    const cone = (indices, i) => ({ rays: indices.map((index) => rays[index]), multiplicity: weights[i][0] });
    return { ...measured, digest: digestOfCones(cones.map(cone)) };
  };
  return !ring.prime && isInstalled("gfan_tropicaltraverse") ? [{ name: "gfan_tropicaltraverse", run }] : [];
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
  const run = (/** @type {number} */ cap) =>
    inScratchFolder(async (folder) => {
      const stem = join(folder, "knapsack");
      writeFileSync(`${stem}.mat`, matrix([[1, ...weights]]));
      writeFileSync(`${stem}.cost`, matrix(problem.to.rows));
      const { output, ...measured } = await launch(["4ti2-groebner", "-q", "-p64", stem], cap);
      if (output === undefined) return measured;
      const lines = readFileSync(`${stem}.gro`, "utf8").trim().split("\n").slice(1);
      const basis = lines.map((line) => line.trim().split(/\s+/)).map((u) => `${side(u, 1)}-${side(u, -1)}`);
      return { ...measured, digest: digest(basis, problem) };
    });
  const suits = weights.length === problem.generators.length && weights.every(Boolean);
  return suits && isInstalled("4ti2-groebner") ? [{ name: "4ti2", run }] : [];
}

/**
 * msolve reads `x*x` wrongly, so that becomes `x^2`.
 * @param {string} monomial
 */
function withPowers(monomial) {
  const exponents = new Map();
  for (const [name, exponent = 1] of monomial.split("*").map((factor) => factor.split("^"))) {
    exponents.set(name, (exponents.get(name) ?? 0) + Number(exponent));
  }
  return [...exponents].map(([name, exponent]) => `${name}^${exponent}`).join("*");
}

/**
 * msolve's grevlex basis or real roots, by its probabilistic and its exact linear algebra.
 * Its whole process is timed.
 * @param {Problem} problem
 * @param {"basis" | "roots"} wanted
 * @returns {Method[]}
 */
export function msolve(problem, wanted) {
  const ring = lettered(problem);
  const ideal = ring.ideal.replace(/\s/g, "").replace(/[a-z][^+,-]*/g, withPowers).replaceAll(",", ",\n");
  const basis = (/** @type {string} */ output) => digest(output.match(/^\[([^\]]*)\]/m)[1].split(","), ring);
  // A root is a list of intervals, whose lower ends are near enough.
  const roots = (/** @type {string} */ output) => {
    const ends = [...output.matchAll(/\[([^[\],]+),[^[\],]+\]/g)].map(([, low]) => toFloat(low));
    const count = ring.vars.length;
    return Array.from({ length: ends.length / count }, (_, i) => ends.slice(i * count, (i + 1) * count));
  };
  const [flags, read] = wanted === "basis" ? [["-g", "2"], basis] : [["-p", "64"], roots];
  const method = (/** @type {string} */ algebra) => ({
    name: `msolve -l ${algebra}`,
    run: (/** @type {number} */ cap) =>
      inScratchFolder(async (folder) => {
        const file = join(folder, "system.ms");
        writeFileSync(file, `${ring.vars}\n${ring.prime}\n${ideal}\n`);
        const { output, ...measured } = await launch(["msolve", "-f", file, "-l", algebra, ...flags], cap);
        return output ? { ...measured, digest: read(output) } : measured;
      }),
  });
  return isInstalled("msolve") ? ["44", "2"].map(method) : [];
}
