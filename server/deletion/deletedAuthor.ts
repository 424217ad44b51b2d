// Imported by the dashboard too, so this file depends on nothing.

/** Stored in place of the name of someone who deleted their account. */
export const DELETED_AUTHOR = '[deleted]';
