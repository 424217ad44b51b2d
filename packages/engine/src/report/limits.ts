/** What a server accepts in one upload. The size is that of the JSON, after any gzip is undone. */
export const MAX_REPORT_FINDINGS = 250_000;
export const MAX_REPORT_BYTES = 128 * 1024 * 1024;

/** For each list of a report's `layout`. */
export const MAX_LAYOUT_FOLDERS = 20;
export const MAX_LAYOUT_EXTENSIONS = 30;
export const MAX_LAYOUT_PATH_LENGTH = 500;
