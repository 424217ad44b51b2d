/** What a server accepts in one upload. The size is that of the JSON, after any gzip is undone. */
export const MAX_REPORT_FINDINGS = 250_000;
export const MAX_REPORT_BYTES = 128 * 1024 * 1024;
