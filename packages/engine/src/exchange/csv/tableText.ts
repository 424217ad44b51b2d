// What every search for a table in a saved file needs, whatever its columns mean.

export const DELIMITERS = [',', ';', '\t', '|'];
/** A title and some instructions may stand above the header. */
export const LINES_SEARCHED = 20;
export const MAX_COLUMNS = 2000;

/** A spreadsheet may save a million blank rows after it, and old editors end a file with Ctrl-Z. */
export function endOfLastRow(text: string): number {
  let end = text.length;
  for (let at = end - 1; at >= 0 && ',;|\t \r\n\u001A'.includes(text.charAt(at)); at--)
    if ('\r\n\u001A'.includes(text.charAt(at))) end = at;
  return end;
}

export function lineAt(text: string, index: number): number {
  return (text.slice(0, index).match(/\r\n?|\n/g)?.length ?? 0) + 1;
}

export function unquoteHeader(cell: string): string {
  return cell
    .trim()
    .replace(/^"(.*)"$/, '$1')
    .trim();
}
