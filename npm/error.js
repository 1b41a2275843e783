/** Why there is no answer. The message names the cause and the place. */
export class FanwalkError extends Error {
  /**
   * @param {string} message
   * @param {boolean} outOfBudget
   */
  constructor(message, outOfBudget) {
    super(message);
    this.name = "FanwalkError";
    /** Whether time or memory ran out, as opposed to the input being wrong. */
    this.outOfBudget = outOfBudget;
  }
}
