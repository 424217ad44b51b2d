import { type FileProblemCode, MAX_IMPORT_TEXTS } from './vocabulary.ts';

const MESSAGES: Record<FileProblemCode, (detail: string) => string> = {
  empty: () => 'It is empty. Save it again, or leave it out.',
  workbook: () => 'It is a workbook. Save the sheet as "CSV UTF-8", and import that.',
  archive: () => 'It is an archive. Unpack it, and import its files.',
  binary: () => 'It is not a text file. Export it as CSV or XLIFF from the program that made it.',
  unknown_format: () => 'Its format is not known. Import CSV, XLIFF, JSON, YAML, ARB, PO or a module.',
  broken_encoding: (encoding) => `It has bytes that are not ${encoding}. Save it again as UTF-8.`,
  syntax: (cause) => `It cannot be read: ${cause}. Correct it, or export it again.`,
  too_deep: () => 'It nests too deeply. Export it again with fewer levels.',
  too_many_texts: () => `One import takes up to ${MAX_IMPORT_TEXTS.toLocaleString('en')} texts. Split it.`,
  no_header: () => 'No row names the columns. Add a first row such as: key, en, de.',
  no_key_column: () => 'No column holds the keys. Choose one, or name it "key".',
  repeated_column: (header) => `The column "${header}" holds the same as an earlier one. Ignore one of them.`,
  open_quote: () => 'A quotation mark opens a cell and never closes it. Add the closing one.',
  stray_quote: () => 'A quoted cell has a single quotation mark inside. Write it twice.',
  extra_cells: () => 'A row has more cells than the header. Put texts that contain the separator in quotes.',
  lone_cell: () => 'A row has a single cell. If it continues the text above, put that text in quotes.',
  not_a_length: (cell) =>
    `The maximum length "${cell}" is no whole number. Correct it, or ignore the column.`,
  no_language: () => 'Its language is not known. Choose it.',
  no_texts: () => 'It has no texts. Check that it is the right file.',
};

/** A file cannot be imported as it is. The message names the cause and the remedy. */
export class FileProblem extends Error {
  override name = 'FileProblem';
  readonly code: FileProblemCode;
  readonly line: number | undefined;
  readonly detail: string;

  constructor(code: FileProblemCode, { line, detail = '' }: { line?: number; detail?: string } = {}) {
    const short = detail.slice(0, 300);
    super(MESSAGES[code](short));
    this.code = code;
    this.line = line;
    this.detail = short;
  }
}
