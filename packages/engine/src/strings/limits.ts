/** Characters of one text. A whole page of legal terms fits. */
export const MAX_TEXT_LENGTH = 100_000;
/** Characters of one segment. In gettext, it is the source text. */
export const MAX_SEGMENT_LENGTH = 20_000;
export const MAX_LANGUAGES = 500;
/** A larger project is pushed in several requests, each stored whole or not at all. */
export const MAX_TEXTS_PER_PUSH = 20_000;
export const MAX_PUSH_BYTES = 32 * 1024 * 1024;
export const MAX_USAGES_PER_KEY = 20;
