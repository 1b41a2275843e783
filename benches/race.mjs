// Finds the fastest of several methods that give the same answer.
import { agree } from "./digest.mjs";

/**
 * A way to solve one problem. A run without a digest failed, or was stopped at `cap` seconds.
 * @typedef {{ name: string, run(cap: number): Promise<Run> }} Method
 * @typedef {Partial<Time> & { digest?: import("./digest.mjs").Digest }} Run
 *
 * @typedef {object} Time
 * @property {string} [name]
 * @property {number} seconds
 * @property {boolean} [capped] If so, `seconds` is the cap.
 * @property {number} [megabytes]
 * @property {number} [first] Ours only: the first call's seconds.
 * @property {number} [runtime] Ours only: the megabytes that Node held before that call.
 */

/** The races on one question, in which every answer is held against the first. */
export class Races {
  /** @type {Run["digest"]} */
  #expected;
  /** The methods that gave another answer. */
  disagreeing = [];

  /**
   * The best time, or the cap if that stopped all that did not fail, or nothing.
   * @param {Method[]} methods The likely winners first: the rest are stopped once they have lost.
   * @param {number} cap
   * @param {Time} [best] A time to beat, from an earlier race.
   * @returns {Promise<Time | undefined>}
   */
  async fastest(methods, cap, best) {
    let winner;
    for (const method of methods) {
      // A cold run may be slower than the best time and still win when it is repeated.
      const time = await this.#time(method, Math.min(cap, 1.5 * (best?.first ?? best?.seconds ?? cap) + 0.1));
      if (time && (!best || (!time.capped && (best.capped || time.seconds < best.seconds)))) {
        [best, winner] = [time, method];
      }
    }
    // Short runs are noisy. Ours repeat themselves, and a peer that won goes again.
    const isShortPeerRun = winner && !best.capped && !best.first && best.seconds < 0.3;
    const again = isShortPeerRun ? await this.#time(winner, cap) : undefined;
    return again && again.seconds < best.seconds ? again : best;
  }

  /**
   * @param {Method} method
   * @param {number} cap
   * @returns {Promise<Time | undefined>}
   */
  async #time({ name, run }, cap) {
    const { digest, capped, ...measured } = await run(cap);
    const outcome = capped ? `over ${cap.toPrecision(2)}` : digest ? measured.seconds.toPrecision(3) : "failed";
    console.error(`  ${name}: ${outcome}`);
    if (capped) return { seconds: cap, capped };
    if (!digest) return undefined;
    if (agree(digest, (this.#expected ??= digest))) return { name, ...measured };
    this.disagreeing.push(name);
    return undefined;
  }
}
