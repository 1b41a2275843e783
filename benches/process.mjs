// One contender in a process of its own, so that it can be capped and its memory measured.
import { spawn, spawnSync } from "node:child_process";

/**
 * A way to solve one problem. `run` gives nothing if it fails or needs more than `cap` seconds.
 * @typedef {{ name: string, run(cap: number): Promise<Result | undefined> }} Method
 * @typedef {{ seconds: number, digest: string, megabytes?: number, first?: number }} Result
 */

/** @param {string} program */
export const isInstalled = (program) => spawnSync("sh", ["-c", `command -v ${program}`]).status === 0;

/**
 * Gives the output of a successful run, and the processor time of the whole process.
 * @param {string[]} command
 * @param {number} cap Seconds of work. Starting and printing get some more.
 * @param {string} [input]
 * @returns {Promise<{ output: string, seconds: number } | undefined>}
 */
export function launch(command, cap, input = "") {
  const limit = Math.ceil(1.1 * cap + 5);
  const script = `ulimit -t ${limit}; TIMEFORMAT='%U %S'; time "$@" 2>/dev/null`;
  const child = spawn("bash", ["-c", script, "bash", ...command], { detached: true });
  const kill = () => spawnSync("bash", ["-c", `kill -9 -- -${child.pid}`]);
  // The wall clock ends short runs sooner, and peers that fork. It stops once the work is timed.
  const timer = setTimeout(kill, 1000 * (2.5 * cap + 2));
  process.once("exit", kill);
  let [output, times] = ["", ""];
  child.stdout.setEncoding("utf8").on("data", (chunk) => {
    output += chunk;
    if (/^seconds /m.test(chunk)) clearTimeout(timer);
  });
  child.stderr.setEncoding("utf8").on("data", (chunk) => (times += chunk));
  child.stdin.on("error", () => {}).end(input);
  child.on("exit", kill);
  return new Promise((resolve) => {
    child.on("close", (status) => {
      clearTimeout(timer);
      process.off("exit", kill);
      const [user, system] = times.trim().replaceAll(",", ".").split(" ").map(Number);
      resolve(status === 0 ? { output, seconds: user + system } : undefined);
    });
  });
}

/**
 * The fastest of `methods` whose answer has the `expected` digest. Caps grow round by round, and
 * none passes the best time so far, so slow methods cost little once a fast one is known.
 * @param {Method[]} methods
 * @param {number} cap
 * @param {string | undefined} expected By default, the first answer's.
 * @param {(name: string) => void} disagrees
 */
export async function race(methods, cap, expected, disagrees) {
  /** @type {(Result & { name: string }) | undefined} */
  let best;
  let running = methods;
  for (const round of [...[1, 10].filter((early) => 3 * early < cap), cap]) {
    const unfinished = [];
    for (const method of running) {
      const result = await method.run(Math.min(round, best?.seconds ?? cap));
      if (!result) unfinished.push(method);
      else if (result.digest !== (expected ??= result.digest)) disagrees(method.name);
      else if (result.seconds < (best?.seconds ?? cap)) best = { ...result, name: method.name };
    }
    if (best && best.seconds <= round) break;
    running = unfinished;
  }
  // Short runs are noisy, so the winner goes again.
  for (let again = 0; best && best.seconds < 0.5 && again < 2; again++) {
    const result = await methods.find(({ name }) => name === best?.name)?.run(1);
    if (result && result.seconds < best.seconds) best = { ...best, ...result };
  }
  return best;
}
