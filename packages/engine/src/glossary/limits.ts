export const MAX_TERM_LENGTH = 200;
export const MAX_DEFINITION_LENGTH = 2000;
/** Of one term in one language. */
export const MAX_PROHIBITED = 20;
export const MAX_TERM_LOCALES = 300;
/** Of one file. */
export const MAX_GLOSSARY_TERMS = 20_000;
export const MAX_GLOSSARY_BYTES = 16 * 1024 * 1024;
