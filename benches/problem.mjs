// Problems as the peers need them, and a digest by which all their answers are compared.
// Only the plain spelling is read: a `vars:` line, and one expanded polynomial a line.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename } from "node:path";

/** @typedef {ReturnType<typeof readProblem>} Problem */

/** @param {string} path */
export function readProblem(path) {
  const [head, body] = readFileSync(path, "utf8").replace(/#.*/g, "").split("ideal:");
  const keys = Object.fromEntries([...head.matchAll(/(\w+):(.*)/g)].map(([, k, v]) => [k, v.trim()]));
  if (!body || !keys.vars) throw new Error(`${path}: a benchmark needs "vars:" and "ideal:" lines`);
  const vars = keys.vars.split(/[\s,]+/);
  const order = (/** @type {string} */ text) => ({ text, rows: orderRows(text, vars) });
  return {
    path,
    name: basename(path, ".txt"),
    prime: Number(keys.field?.match(/\d+/) ?? 0),
    vars,
    from: order(keys.from ?? "grevlex"),
    to: order(keys.to ?? "lex"),
    generators: body.split(/[,\n]/).map((line) => line.trim()).filter(Boolean),
  };
}

/**
 * @param {string} text
 * @param {string[]} vars
 * @returns {number[][]} Later rows may depend on earlier ones.
 */
function orderRows(text, vars) {
  const [, kind, inner = ""] = text.trim().match(/^(\w+)(?:\((.*)\))?$/) ?? [];
  const words = (/** @type {string} */ list) => list.trim().split(/[\s,>]+/);
  const units = (inner ? words(inner) : vars).map((chosen) => vars.map((x) => +(x === chosen)));
  const [ones, [weight, tie]] = [vars.map(() => 1), inner.split(";")];
  switch (kind) {
    case "lex":
      return units;
    case "grlex":
      return [ones, ...units];
    case "grevlex":
      return [ones, ...units.toReversed().map((row) => row.map((entry) => 0 - entry))];
    case "matrix":
      return inner.split(";").map((row) => words(row).map(Number));
    case "weight":
      return [words(weight).map(Number), ...orderRows(tie ?? "grevlex", vars)];
    case "eliminate":
      return [vars.map((x) => +words(inner).includes(x)), ...orderRows("grevlex", vars)];
  }
  throw new Error(`the benchmark does not know the order ${text}`);
}

/** Coefficients over Q are compared modulo this prime, which no method here computes with. */
const MODULUS = 2n ** 127n - 1n;

/**
 * @param {bigint} a
 * @param {bigint} prime
 */
function inverse(a, prime) {
  let [r, nextR, t, nextT] = [prime, a, 0n, 1n];
  while (nextR) [r, nextR, t, nextT] = [nextR, r % nextR, nextT, t - (r / nextR) * nextT];
  return (t + prime) % prime;
}

/** @param {string[]} parts */
export const digestOfSet = (parts) => createHash("sha256").update(parts.toSorted().join("|")).digest("hex");

/**
 * The same for marked bases that differ only in constant factors and in the order of elements and
 * tails. Each polynomial has its marked term first.
 * @param {string[]} basis
 * @param {{ vars: string[], prime: number }} ring
 */
export function digest(basis, { vars, prime }) {
  const p = BigInt(prime) || MODULUS;
  const term = (/** @type {string[]} */ [, sign, body]) => {
    const exponents = vars.map(() => 0);
    let value = 1n;
    for (const factor of body.split("*")) {
      const [base, other = "1"] = factor.split(/[/^]/);
      if (/^\d/.test(base)) value = ((BigInt(base) % p) * inverse(BigInt(other) % p, p)) % p;
      else exponents[vars.indexOf(base)] += Number(other);
    }
    return { monomial: exponents.join(), value: sign === "-" ? p - value : value };
  };
  const monic = (/** @type {string} */ text) => {
    const terms = [...text.replace(/[\s()]/g, "").matchAll(/([+-]?)([^+-]+)/g)].map(term);
    const scale = inverse(terms[0].value, p);
    const scaled = terms.map(({ monomial, value }) => `${monomial}:${(value * scale) % p}`);
    return scaled[0] + digestOfSet(scaled);
  };
  return digestOfSet(basis.map(monic));
}
