// Each problem's ratio to its peer, warm and on the first call, as an SVG file.
import { contestsIn } from "./contests.mjs";

const [WIDTH, LEFT, RIGHT, TOP, PITCH] = [760, 130, 730, 52, 18];
const [BLUE, ORANGE] = ["#0072b2", "#d55e00"];

const text = (x, y, words, attributes = "") => `<text x="${x}" y="${y + 4}" ${attributes}>${words}</text>`;
const line = (x1, y1, x2, y2, colour) => `<path d="M${x1} ${y1}L${x2} ${y2}" stroke="${colour}"/>`;
const warmMark = (x, y) => `<circle cx="${x}" cy="${y}" r="5" fill="${BLUE}"/>`;
const firstMark = (x, y) => `<circle cx="${x}" cy="${y}" r="4" fill="white" stroke="${ORANGE}" stroke-width="2"/>`;

/** @param {import("./contests.mjs").Results} results */
export function chart(results) {
  const contests = contestsIn(results).map((it) => ({ ...it, rows: it.rows.filter(({ warm }) => warm) }));
  const values = contests.flatMap(({ rows }) => rows.flatMap(({ warm, first }) => [warm.value, first.value]));
  const [least, most] = [Math.floor(Math.log10(Math.min(0.5, ...values))), Math.ceil(Math.log10(Math.max(2, ...values)))];
  const place = (value) => Math.round(LEFT + ((RIGHT - LEFT) * (Math.log10(value) - least)) / (most - least));

  const marks = [];
  let y = TOP;
  for (const { job, against, rows } of contests) {
    const title = `${job}, against ${against}`.replaceAll("`", "");
    marks.push(`<rect y="${y - 3}" width="${WIDTH}" height="${PITCH}" fill="#f2f2f2"/>`);
    marks.push(text(8, y + 6, title, 'font-weight="bold"'));
    y += PITCH + 10;
    for (const { name, warm, first } of rows) {
      const [from, to] = [place(first.value), place(warm.value)];
      marks.push(text(LEFT - 12, y, name, 'text-anchor="end"'), line(from, y, to, y, "#999"));
      marks.push(firstMark(from, y), warmMark(to, y));
      if (warm.isLow) marks.push(text(to + 8, y, "→"));
      if (warm.isHigh) marks.push(text(from - 20, y, "←"));
      y += PITCH;
    }
  }

  const axes = [];
  for (let power = least; power <= most; power++) {
    const x = place(10 ** power);
    axes.push(line(x, TOP - 6, x, y, power ? "#ddd" : "black"));
    for (const level of [TOP - 16, y + 12]) axes.push(text(x, level, `${Number(`1e${power}`)}×`, 'text-anchor="middle"'));
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 28}" font-family="sans-serif" font-size="13">`,
    `<rect width="100%" height="100%" fill="white"/>`,
    text(8, 14, "Times faster than the native peer"),
    ...[warmMark(300, 14), text(310, 14, "warm"), firstMark(380, 14), text(390, 14, "first call")],
    text(480, 14, "→ ← a bound: one side hit its cap"),
    ...axes,
    ...marks,
    "</svg>\n",
  ].join("\n");
}
