// Safe to import in a browser.

/** Of all the files of one import. */
export const MAX_IMPORT_BYTES = 32 * 1024 * 1024;
export const MAX_IMPORT_FILES = 1000;
export const MAX_IMPORT_TEXTS = 100_000;
export const MAX_EXPORT_TEXTS = 300_000;

export const IMPORT_EXTENSIONS = /\.(?:csv|tsv|txt|\w*xliff|xlf|xml|json[c5]?|ya?ml|arb|pot?|[cm]?[jt]s)$/i;

export const EXPORT_FORMATS = [
  'csv',
  'csv-semicolon',
  'xliff-1.2',
  'xliff-2.0',
  'json',
  'json-flat',
  'jsonc',
  'yaml',
  'arb',
  'po',
  'js',
  'ts',
] as const;
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

/** What a file that is not in Unicode may be read as. */
export const CODE_PAGES = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1255',
  'windows-1256',
  'windows-1257',
  'windows-1258',
  'windows-874',
  'iso-8859-2',
  'iso-8859-15',
  'koi8-r',
  'macintosh',
  'shift_jis',
  'euc-jp',
  'euc-kr',
  'gb18030',
  'big5',
] as const;
export type CodePage = (typeof CODE_PAGES)[number];

export const COLUMN_ROLES = [
  'key',
  'namespace',
  'source',
  'text',
  'state',
  'description',
  'maxLength',
  'path',
  'ignored',
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

export const FILE_PROBLEMS = [
  'empty',
  'workbook',
  'archive',
  'binary',
  'unknown_format',
  'broken_encoding',
  'syntax',
  'too_deep',
  'too_many_texts',
  'no_header',
  'no_key_column',
  'repeated_column',
  'open_quote',
  'stray_quote',
  'extra_cells',
  'lone_cell',
  'not_a_length',
  'no_language',
  'no_texts',
] as const;
export type FileProblemCode = (typeof FILE_PROBLEMS)[number];

/** Why a file's text cannot be taken, whatever the project holds. */
export const OBSTACLES = [
  'no_key',
  'not_translatable',
  'not_translated',
  'fuzzy',
  'incomplete',
  'spreadsheet_error',
  'computed',
  'not_storable',
] as const;
export type Obstacle = (typeof OBSTACLES)[number];
