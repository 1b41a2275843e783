// One contender in a process of its own, so that it can be capped and its memory measured.
import { spawn, spawnSync } from "node:child_process";

/** @param {string} program */
export const isInstalled = (program) => spawnSync("sh", ["-c", `command -v ${program}`]).status === 0;

// A process inherits its parent's peak memory, so a small one stands in between. GNU time also
// reports the peak.
const GNU_TIME = ["/usr/bin/time", "-f", "peak %M"];
const hasGnuTime = spawnSync(GNU_TIME[0], [...GNU_TIME.slice(1), "true"]).status === 0;
const [WRAPPER, ...WRAPPER_FLAGS] = hasGnuTime ? GNU_TIME : ["sh", "-c", '"$@"; exit $?', "sh"];

/**
 * Gives the output, wall time and peak memory of a successful run. Of any other it tells only
 * whether it was stopped at the cap.
 * @param {string[]} command
 * @param {number} cap In seconds.
 * @param {{ input?: string, hasClock?: boolean }} [options] A program with a clock prints the lines
 *   "started" and "stopped", and the cap holds between them.
 * @returns {Promise<{ output?: string, seconds?: number, megabytes?: number, capped?: boolean }>}
 */
export function launch(command, cap, { input = "", hasClock = false } = {}) {
  const started = performance.now();
  const child = spawn(WRAPPER, [...WRAPPER_FLAGS, ...command], { detached: true });
  const kill = () => {
    try {
      process.kill(-child.pid, "SIGKILL");
    } catch (error) {
      if (error.code !== "ESRCH") throw error;
    }
  };
  let [output, errors, capped, seconds, timer] = ["", "", false, 0, undefined];
  const allow = (/** @type {number} */ limit, /** @type {boolean} */ isCap) => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      capped = isCap;
      kill();
    }, 1000 * limit);
  };
  // What a program may spend off its clock: on starting, and again on repeats and printing.
  const offTheClock = 30 + cap;
  allow(hasClock ? offTheClock : cap, !hasClock);
  child.stdout.setEncoding("utf8").on("data", (chunk) => {
    output += chunk;
    if (hasClock && /^started$/m.test(chunk)) allow(cap, true);
    if (hasClock && /^stopped$/m.test(chunk)) allow(offTheClock, false);
  });
  child.stderr.setEncoding("utf8").on("data", (chunk) => (errors += chunk));
  // A program that fails may not read all of its input. Its exit status tells.
  child.stdin.on("error", () => {}).end(input);
  process.once("exit", kill);
  child.on("exit", () => {
    seconds = (performance.now() - started) / 1000;
    clearTimeout(timer);
    // Some peers leave processes of their own behind.
    kill();
  });
  return new Promise((resolve) => {
    child.on("close", (status) => {
      clearTimeout(timer);
      process.off("exit", kill);
      const kilobytes = errors.match(/^peak (\d+)$/m)?.[1];
      if (status !== 0 && !capped && command[0] === process.execPath) console.error(errors);
      resolve(status === 0 ? { output, seconds, megabytes: kilobytes && kilobytes / 1024 } : { capped });
    });
  });
}
