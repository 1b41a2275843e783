// Families of square systems. Each takes the family's usual index, and gives its polynomials.

/** @typedef {[coefficient: number, ...variables: number[]]} Term A variable may be repeated. */

export const range = (/** @type {number} */ count) => [...Array(count).keys()];

/**
 * Every monomial of this degree or less in the variables from `first` to `count - 1`.
 * @returns {number[][]}
 */
export function monomials(count, degree, first = 0) {
  if (degree === 0) return [[]];
  const starting = (i) => monomials(count, degree - 1, i).map((rest) => [i, ...rest]);
  return [...range(count).slice(first).flatMap(starting), []];
}

/** Dense polynomials with one-digit coefficients, which are the same in every run. */
function dense(count, degree) {
  let state = 2024;
  const digit = () => ((state = (state * 48271) % 2147483647) % 19) - 9;
  return range(count).map(() => monomials(count, degree).map((monomial) => [digit(), ...monomial]));
}

/** @type {Record<string, (n: number) => Term[][]>} */
const FAMILIES = {
  cyclic: (n) => [
    ...range(n - 1).map((k) => range(n).map((i) => [1, ...range(k + 1).map((j) => (i + j) % n)])),
    [[1, ...range(n)], [-1]],
  ],
  katsura(n) {
    const indices = range(2 * n + 1).map((i) => i - n);
    const products = (m) =>
      indices.filter((i) => Math.abs(m - i) <= n).map((i) => [1, Math.abs(i), Math.abs(m - i)]);
    return [[...indices.map((i) => [1, Math.abs(i)]), [-1]], ...range(n).map((m) => [...products(m), [-1, m]])];
  },
  eco: (n) => [
    ...range(n - 1).map((k) => [[1, k, n - 1], ...range(n - k - 2).map((i) => [1, i, i + k + 1, n - 1]), [-k - 1]]),
    [...range(n - 1).map((i) => [1, i]), [1]],
  ],
  noon: (n) =>
    range(n).map((i) => [...range(n).filter((j) => j !== i).map((j) => [10, i, j, j]), [-11, i], [10]]),
  reimer: (n) => range(n).map((k) => [...range(n).map((i) => [i % 2 ? -2 : 2, ...Array(k + 2).fill(i)]), [-1]]),
  quadrics: (n) => dense(n, 2),
  cubics: (n) => dense(n, 3),
};

/**
 * With like terms collected, which msolve insists on.
 * @param {Term[]} terms
 */
export function polynomial(terms) {
  const collected = new Map();
  for (const [coefficient, ...variables] of terms) {
    const power = (i) => `*x${i}^${variables.filter((j) => j === i).length}`;
    const monomial = [...new Set(variables)].sort((a, b) => a - b).map(power).join("");
    collected.set(monomial, (collected.get(monomial) ?? 0) + coefficient);
  }
  const written = [...collected].filter(([, coefficient]) => coefficient).map(([monomial, c]) => c + monomial);
  return written.join("+").replaceAll("+-", "-");
}

/**
 * The text of a problem such as `katsura6-q`, if the name is of a family.
 * @param {string} name
 * @param {number} prime The field's size, if the name ends in `-p`.
 */
export function familyText(name, prime) {
  const [, family, index, field] = name.match(/^([a-z]+)(\d+)-([pq])$/) ?? [];
  if (!Object.hasOwn(FAMILIES, family)) return undefined;
  const system = FAMILIES[family](Number(index));
  return [
    `field: ${field === "p" ? `GF(${prime})` : "QQ"}`,
    `vars: ${system.map((_, i) => `x${i}`).join(", ")}`,
    "ideal:",
    ...system.map(polynomial),
  ].join("\n");
}
