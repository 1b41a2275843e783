// Problems as the peers need them.
// Only the plain spelling is read: a `vars:` line, and one expanded polynomial a line.

/** @typedef {ReturnType<typeof parseProblem>} Problem */

/**
 * @param {string} name
 * @param {string} text
 */
export function parseProblem(name, text) {
  const [head, body] = text.replace(/#.*/g, "").split("ideal:");
  const keys = Object.fromEntries([...head.matchAll(/(\w+):(.*)/g)].map(([, k, v]) => [k, v.trim()]));
  if (!body || !keys.vars) throw new Error(`${name}: a benchmark needs "vars:" and "ideal:" lines`);
  const vars = keys.vars.split(/[\s,]+/);
  const order = (/** @type {string} */ text) => ({ text, rows: orderRows(text, vars) });
  return {
    name,
    text,
    prime: Number(keys.field?.match(/\d+/) ?? 0),
    vars,
    parameters: keys.parameters?.split(/[\s,]+/) ?? [],
    from: order(keys.from ?? "grevlex"),
    to: order(keys.to ?? "lex"),
    generators: body.split(/[,\n]/).map((line) => line.trim()).filter(Boolean),
  };
}

/**
 * The same ideal, to be left in grevlex.
 * @param {Problem} problem
 */
export const inGrevlex = ({ name, text }) =>
  parseProblem(name, `from: grevlex\nto: grevlex\n${text.replace(/^(from|to):.*\n/gm, "")}`);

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
