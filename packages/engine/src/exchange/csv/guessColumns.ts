import type { Column } from '../types.ts';
import { columnOfHeader, KEY_LIKE } from './columnOfHeader.ts';
import type { Row } from './parseRows.ts';

/** What each column holds, going by its header and, for `id` and `no`, by its cells. */
export function guessColumns(
  headers: readonly string[],
  rows: readonly Row[],
  known: readonly string[],
): Column[] {
  const isSerial = (at: number): boolean => {
    const cells = rows.flatMap((row) => row.cells[at]?.trim() || []);
    return cells.length > 0 && cells.every((cell) => /^(?:\d+\.?|[\da-f-]{16,})$/i.test(cell));
  };
  const columns = headers.map((header, at): Column =>
    /^(?:id|no)$/i.test(header) && isSerial(at) ? { role: 'ignored' } : columnOfHeader(header, known),
  );

  if (!columns.some(({ role }) => role === 'key')) {
    const keyLike = headers.flatMap((header, at) => (KEY_LIKE.test(header) ? at : []));
    const unnamed = columns.findIndex(({ role }, at) => role === 'ignored' && !isSerial(at));
    const at = keyLike.find((it) => !isSerial(it)) ?? keyLike[0] ?? unnamed;
    if (at !== -1) columns[at] = { role: 'key' };
  }
  return columns;
}
