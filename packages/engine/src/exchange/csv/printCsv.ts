import { guardCell } from './formulaGuard.ts';

function toCell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const cell = guardCell(value);
  return /[",;|\t\r\n]|^\s|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** For a spreadsheet: no text becomes a formula, and the byte-order mark makes Excel read it as UTF-8. */
export function printCsv(
  rows: readonly (readonly (string | number)[])[],
  delimiter: ',' | ';' = ',',
): string {
  return `\uFEFF${rows.map((cells) => `${cells.map(toCell).join(delimiter)}\r\n`).join('')}`;
}
