// Families of ideals with many zeros, for the tropical suite. A member is named by its indices.
import { monomials, polynomial, range } from "./families.mjs";

/** @typedef {import("./families.mjs").Term} Term */

/**
 * The ascending lists of `size` numbers below `count`.
 * @returns {number[][]}
 */
const subsets = (/** @type {number} */ count, /** @type {number} */ size) =>
  size === 0 ? [[]] : range(count).flatMap((last) => subsets(last, size - 1).map((rest) => [...rest, last]));

/**
 * @param {number[][]} matrix Its entries are variables.
 * @returns {Term[]}
 */
function determinant([top, ...rest]) {
  if (!top) return [[1]];
  const minor = (/** @type {number} */ j) => determinant(rest.map((row) => row.toSpliced(j, 1)));
  return top.flatMap((x, j) => minor(j).map(([sign, ...others]) => [j % 2 ? -sign : sign, x, ...others]));
}

/** The minors of this size of the matrix that has the variable `entry(i, j)` in row i and column j. */
const minors = (size, rows, columns, entry) =>
  subsets(rows, size).flatMap((some) =>
    subsets(columns, size).map((others) => determinant(some.map((i) => others.map((j) => entry(i, j))))),
  );

/** Numbers below a bound, which are the same in every run. */
function generator() {
  let state = 2024;
  return (/** @type {number} */ bound) => (state = (state * 48271) % 2147483647) % bound;
}

/** `count` forms of this degree, each with `terms` random monomials. */
function sparse(count, variables, degree, terms) {
  const below = generator();
  const coefficient = () => (below(2) ? 1 : -1) * (1 + below(9));
  return range(count).map(() => {
    const left = monomials(variables, degree).filter((monomial) => monomial.length === degree);
    return range(terms).map(() => [coefficient(), ...left.splice(below(left.length), 1)[0]]);
  });
}

/** @type {Record<string, (...indices: number[]) => Term[][]>} */
const FAMILIES = {
  /** The Grassmannian of lines on n points. */
  lines(n) {
    const p = (i, j) => (j * (j - 1)) / 2 + i;
    return subsets(n, 4).map(([i, j, k, l]) => [[1, p(i, j), p(k, l)], [-1, p(i, k), p(j, l)], [1, p(i, l), p(j, k)]]);
  },
  minors: (size, rows, columns) => minors(size, rows, columns, (i, j) => i * columns + j),
  hankel: (size, rows, columns) => minors(size, rows, columns, (i, j) => i + j),
  symmetric: (size, n) => minors(size, n, n, (i, j) => (Math.max(i, j) * (Math.max(i, j) + 1)) / 2 + Math.min(i, j)),
  /** A generic linear space of this dimension. */
  linear: (dimension, n) => range(n - dimension).map((i) => range(n).map((j) => [(j + 1) ** i, j])),
  /** In projective space of dimension n. */
  curve: (n, degree, terms) => sparse(n - 1, n + 1, degree, terms),
  surface: (n, degree, terms) => sparse(n - 2, n + 1, degree, terms),
};

/**
 * The text of a problem such as `minors-3-3-4`, if the name is of a family.
 * @param {string} name
 */
export function varietyText(name) {
  const [family, ...indices] = name.split("-");
  if (!Object.hasOwn(FAMILIES, family) || indices.length !== FAMILIES[family].length) return undefined;
  const system = FAMILIES[family](...indices.map(Number));
  const count = 1 + Math.max(...system.flat().flatMap(([, ...variables]) => variables));
  return [`vars: ${range(count).map((i) => `x${i}`).join(", ")}`, "ideal:", ...new Set(system.map(polynomial))].join("\n");
}
