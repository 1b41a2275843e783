// Problems that several tests use.
import { readFileSync } from "node:fs";

/** One of the page's own examples. */
export const example = (name) => readFileSync(new URL(`../../www/examples/${name}.txt`, import.meta.url), "utf8");

/** The Katsura system in n + 1 variables. Its lex basis over Q is out of easy reach from n = 7. */
export function katsura(n) {
  const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
  const x = (i) => `x${Math.abs(i)}`;
  const quadric = (m) => range(m - n, n).map((i) => `${x(i)}*${x(m - i)}`).join(" + ") + ` - ${x(m)}`;
  return [range(-n, n).map(x).join(" + ") + " - 1", ...range(0, n - 1).map(quadric)].join("\n");
}

/** Its own grevlex basis, with 3^9 solutions: its walk begins at once, and no test sees it end. */
export const ENDLESS = Array.from({ length: 9 }, (_, i) => {
  const x = (ahead) => `x${(i + ahead) % 9}`;
  return `${x(0)}^3 + ${i + 2}*${x(1)}*${x(2)} - ${x(4)} + ${i + 1}`;
}).join("\n");
