// Short forms of answers, by which the contenders are held to agree.
import { createHash } from "node:crypto";

/** @typedef {string | number[][]} Digest A hash of bases, or the real points of a system. */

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

/**
 * @param {bigint} base
 * @param {number} exponent
 * @param {bigint} prime
 * @returns {bigint}
 */
function power(base, exponent, prime) {
  if (exponent === 0) return 1n;
  const half = power(base, exponent >> 1, prime);
  return (half * half * (exponent % 2 ? base : 1n)) % prime;
}

const hash = (/** @type {string} */ text) => createHash("sha256").update(text).digest("hex");

/** @param {string[]} parts */
export const digestOfSet = (parts) => hash(parts.toSorted().join("|"));

/**
 * The rays are primitive, and orthogonal to the lineality space.
 * @param {{ rays: string[][], multiplicity: number | string }[]} cones
 */
export const digestOfCones = (cones) =>
  digestOfSet(cones.map(({ rays, multiplicity }) => `${rays.map(String).sort().join(";")}:${multiplicity}`));

/**
 * The same for marked bases that differ only in constant factors and in the order of elements and
 * tails. Each polynomial has its marked term first. That term counts, and the value of the monic
 * polynomial at a fixed point.
 * @param {string[]} basis
 * @param {{ vars: string[], prime: number }} ring
 */
export function digest(basis, { vars, prime }) {
  const p = BigInt(prime) || MODULUS;
  const point = vars.map((_, i) => (BigInt(`0x${hash(String(i))}`) % (p - 1n)) + 1n);
  const exponents = (/** @type {string} */ monomial) => {
    const vector = vars.map(() => 0);
    for (const [, name, exponent = 1] of monomial.matchAll(/([A-Za-z]\w*)(?:\^(\d+))?/g)) {
      vector[vars.indexOf(name)] += Number(exponent);
    }
    return vector;
  };
  const values = new Map();
  const valueOf = (/** @type {string} */ monomial) => {
    if (!values.has(monomial)) {
      values.set(monomial, exponents(monomial).reduce((value, e, i) => (value * power(point[i], e, p)) % p, 1n));
    }
    return values.get(monomial);
  };
  const monic = (/** @type {string} */ text) => {
    let [sum, denominator, lead] = [0n, 1n, undefined];
    const terms = text.replace(/[\s()]/g, "").matchAll(/([+-]?)(?=[^+-])(\d+)?(?:\/(\d+))?([^+-]*)/g);
    for (const [, sign, top = "1", bottom = "1", monomial] of terms) {
      const [above, below] = [((BigInt(sign + top) % p) + p) % p, BigInt(bottom) % p];
      lead ??= { above, below, monomial };
      sum = (sum * below + above * valueOf(monomial) * denominator) % p;
      denominator = (denominator * below) % p;
    }
    return `${exponents(lead.monomial)}:${(sum * lead.below * inverse((denominator * lead.above) % p, p)) % p}`;
  };
  return digestOfSet(basis.map(monic));
}

/**
 * A decimal, a fraction, or msolve's `a / 2^k`, as a float.
 * @param {string} text
 */
export function toFloat(text) {
  const [top, bottom] = text.replace(/\s/g, "").split("/");
  if (bottom === undefined) return Number(top);
  // Either part alone may be too large for a float.
  const below = bottom.startsWith("2^") ? 1n << BigInt(bottom.slice(2)) : BigInt(bottom);
  return Number((BigInt(top) << 128n) / below) / 2 ** 128;
}

/**
 * Points agree if they do to nine places, in any order.
 * @param {Digest} a
 * @param {Digest} b
 */
export function agree(a, b) {
  if (typeof a === "string" || typeof b === "string") return a === b;
  const isNear = (p, q) => p.every((x, i) => Math.abs(x - q[i]) <= 1e-9 * Math.max(1, Math.abs(x)));
  const isWithin = (some, others) => some.every((p) => others.some((q) => isNear(p, q)));
  return a.length === b.length && isWithin(a, b) && isWithin(b, a);
}
