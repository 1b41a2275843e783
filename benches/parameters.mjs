// Problems with parameters. Answers are compared at one choice of values, which is special for none.
import { digest } from "./digest.mjs";
import { isInstalled, launch } from "./process.mjs";

/** @import { Problem } from "./problem.mjs" */
/** @import { Method } from "./race.mjs" */

const valueOf = (/** @type {number} */ index) => BigInt(101 + 37 * index ** 2);

/**
 * The digest of a basis whose polynomials are expanded and have integer coefficients.
 * @param {string[]} basis
 * @param {Problem} problem
 */
export function digestAtValues(basis, problem) {
  const specialised = (/** @type {string} */ polynomial) => {
    /** @type {Map<string, bigint>} */
    const sums = new Map();
    for (const [, sign, term] of polynomial.replaceAll(" ", "").matchAll(/(-?)([^+-]+)/g)) {
      const powers = [];
      let coefficient = sign ? -1n : 1n;
      for (const factor of term.split("*")) {
        const [base, exponent = "1"] = factor.split("^");
        const index = problem.parameters.indexOf(base);
        if (problem.vars.includes(base)) powers.push(factor);
        else coefficient *= (index < 0 ? BigInt(base) : valueOf(index)) ** BigInt(exponent);
      }
      sums.set(powers.join("*"), (sums.get(powers.join("*")) ?? 0n) + coefficient);
    }
    return [...sums].map(([monomial, sum]) => `${sum < 0n ? "" : "+"}${sum}*${monomial}`).join("");
  };
  return digest(basis.map(specialised), problem);
}

/**
 * @param {Problem} problem From grevlex, to lex or grevlex.
 * @param {string} name
 * @param {string} work Sets G, in the ring T of the target order. S has the start order.
 * @param {string} generic The generic basis, in terms of G.
 * @returns {Method}
 */
function singular(problem, name, work, generic) {
  const { prime, parameters, vars, generators, to } = problem;
  const declare = (/** @type {string} */ ring, /** @type {string} */ order) =>
    `ring ${ring} = (${prime}, ${parameters}), (${vars}), ${order}; ideal I = ${generators};`;
  const values = parameters.map((a, index) => `B = subst(B, ${a}, ${valueOf(index)});`).join(" ");
  const script = `LIB "grobcov.lib"; option(redSB); system("--ticks-per-sec", 1000000);
    ${declare("S", "dp")} ${declare("T", to.text === "lex" ? "lp" : "dp")}
    "started"; int started = rtimer; ${work}; int took = rtimer - started; "stopped"; int J;
    for (J = 0; J < 5 && took < 100000; J++) { kill G; started = rtimer; ${work}; took = min(took, rtimer - started); }
    ideal B = ${generic}; ${values} short = 0; option(redSB); B = std(B); "seconds " + string(took) + "e-6";
    for (J = 1; J <= ncols(B); J++) { string(cleardenom(B[J])); } "end"; quit;`;
  return {
    name: `Singular ${name}`,
    async run(cap) {
      const { output = "", capped } = await launch(["Singular", "-q", "--no-rc"], cap, { input: script, hasClock: true });
      const [, seconds, basis] = output.match(/^seconds (\S+)\n([^]*)^end$/m) ?? [];
      if (!basis || /error|\? /.test(output)) return { capped };
      return { seconds: Number(seconds), digest: digest(basis.trim().split("\n"), problem) };
    },
  };
}

/**
 * Singular over a field of fractions.
 * @param {Problem} problem
 */
export function fractionField(problem) {
  if (!isInstalled("Singular")) return [];
  const std = singular(problem, "std", "ideal G = std(I)", "G");
  const fglm = singular(problem, "fglm", "setring S; ideal H = std(I); setring T; ideal G = fglm(S, H)", "G");
  return problem.to.text === "lex" ? [fglm, std] : [std];
}

/**
 * Its Gröbner systems, from the generators as they are and homogenised. The generic case comes first.
 * @param {Problem} problem
 */
export function cgsdr(problem) {
  const method = (/** @type {number} */ can) =>
    singular(problem, `cgsdr, can = ${can}`, `list G = cgsdr(I, "can", ${can})`, "G[1][3]");
  return isInstalled("Singular") ? [2, 0].map(method) : [];
}
