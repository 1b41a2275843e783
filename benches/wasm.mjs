// Times one question in the npm package, from text in to object out. It reads the problem, the
// function's name and its options as JSON, and prints the times, the digest and the memory as JSON.
import { readFileSync, writeSync } from "node:fs";
import * as fanwalk from "../pkg/index.js";
import { digest, digestOfCones, digestOfSet, toFloat } from "./digest.mjs";
import { digestAtValues } from "./parameters.mjs";

/** V8 optimises wasm only once it has run for a while, so calls are repeated for this long. */
const WARM_SECONDS = 0.5;
/** A call that takes longer is not repeated: the compiler's share of it is small. */
const LONG_SECONDS = 5;

const { problem, question, options } = JSON.parse(readFileSync(0, "utf8"));
const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;

async function call() {
  const started = performance.now();
  const answer = await fanwalk[question](problem.text, options);
  return { answer, seconds: (performance.now() - started) / 1000 };
}

function digestOf({ cones, solutions, basis, cases }) {
  if (question === "fan") return digestOfSet(cones.map((cone) => digest(cone.basis, problem)));
  if (question === "tropical") return digestOfCones(cones);
  if (question === "solve") return solutions.filter(({ real }) => real).map(({ point }) => point.map(toFloat));
  if (problem.parameters.length) return digestAtValues(basis ?? cases[0].basis, problem);
  return digest(basis, problem);
}

const runtime = peakMegabytes();
writeSync(1, "started\n");
const { answer, seconds: first } = await call();
writeSync(1, "stopped\n");
const megabytes = peakMegabytes();

let [seconds, spent] = [first, 0];
while (first < LONG_SECONDS && spent < WARM_SECONDS) {
  const again = await call();
  seconds = Math.min(seconds, again.seconds);
  spent += again.seconds;
}
console.log(JSON.stringify({ seconds, first, megabytes, runtime, digest: digestOf(answer) }));
