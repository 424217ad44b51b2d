import { CsvError, parse } from 'csv-parse/sync';
import { FileProblem } from '../FileProblem.ts';

export interface Row {
  cells: string[];
  line: number;
}

export interface Layout {
  delimiter: string;
  /** Spaces around cells line the columns up, and are no part of a text. */
  isPadded: boolean;
}

/** The rows that are not blank. */
export function parseRows(text: string, layout: Layout, firstLine: number): Row[] {
  try {
    return parseStrictly(text, layout, firstLine);
  } catch (error) {
    if (!(error instanceof FileProblem) || error.code !== 'stray_quote') throw error;
    return parseStrictly(quoteBareCells(text, layout), layout, firstLine);
  }
}

/** Puts a cell such as `Press "Save"` in quotes. The parser's own leniency would also let broken quoted cells pass. */
function quoteBareCells(text: string, { delimiter, isPadded }: Layout): string {
  const start = `(?<![^${delimiter}\\r\\n])`;
  const cell = new RegExp(`${start}(?: *"[^"]*(?:""[^"]*)*"?|([^${delimiter}\\r\\n]+))`, 'g');
  return text.replace(cell, (whole: string, bare: string | undefined) =>
    bare?.includes('"') ? `"${(isPadded ? bare.trim() : bare).replaceAll('"', '""')}"` : whole,
  );
}

function parseStrictly(text: string, { delimiter, isPadded }: Layout, firstLine: number): Row[] {
  const rows: Row[] = [];
  let line = firstLine;
  try {
    parse(text, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      relax_column_count: true,
      trim: isPadded,
      on_record(cells: string[]) {
        if (cells.some((cell) => cell.trim() !== '')) rows.push({ cells, line });

        line += cells.reduce((sum, cell) => sum + (cell.match(/\r\n?|\n/g)?.length ?? 0), 1);
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new FileProblem(error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'open_quote' : 'stray_quote', { line });
  }
  return rows;
}
