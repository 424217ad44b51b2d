/** Apostrophes before such a start are matched too, so that the guard can be told from the text's own. */
const RUNS_AS_FORMULA = /^'*(?:[\t\r\n]|[\s\p{Cc}\p{Cf}]*[=+\-@＝＋－＠])/u;

/** A spreadsheet takes a cell that starts with an apostrophe for text. */
export function guardCell(text: string): string {
  return RUNS_AS_FORMULA.test(text) ? `'${text}` : text;
}

export function unguardCell(cell: string): string {
  return cell.startsWith("'") && RUNS_AS_FORMULA.test(cell) ? cell.slice(1) : cell;
}
