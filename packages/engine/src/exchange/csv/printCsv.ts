import { guardCell } from './formulaGuard.ts';

function toCell(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const cell = guardCell(value);
  return /[",;|\t\r\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

/** For a spreadsheet: no text becomes a formula, and the byte-order mark makes Excel read it as UTF-8. */
export function printCsv(rows: readonly (readonly (string | number)[])[]): string {
  return `\uFEFF${rows.map((cells) => `${cells.map(toCell).join(',')}\r\n`).join('')}`;
}
