// Runs one question in the package, and prints its time, digest and memory as JSON.
// Arguments: the function, the problem's path, and the options as JSON.
import { readFileSync } from "node:fs";
import * as fanwalk from "../pkg/index.js";
import { digest, digestOfSet, readProblem } from "./problem.mjs";

// The engine's clock becomes processor time, which is what the peers' clocks show.
performance.now = () => Object.values(process.cpuUsage()).reduce((a, b) => a + b) / 1000;

const [question, path, options] = process.argv.slice(2);
const ask = () => fanwalk[question](readFileSync(path, "utf8"), JSON.parse(options));
// Loading the module is start-up, which the peers are not charged for either.
await fanwalk.walk("x");
const answer = await ask();
const megabytes = process.resourceUsage().maxRSS / 1024;

// V8 optimises wasm only once it has run for a while.
const times = [answer.seconds];
while (times.length < 300 && times.reduce((a, b) => a + b) < 1) times.push((await ask()).seconds);

const ring = readProblem(path);
const found = answer.cones
  ? digestOfSet(answer.cones.map(({ basis }) => digest(basis, ring)))
  : digest(answer.basis, ring);
console.log(JSON.stringify({ seconds: Math.min(...times), first: times[0], digest: found, megabytes }));
