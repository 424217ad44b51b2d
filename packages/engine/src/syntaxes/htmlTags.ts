/** Those that a message may write without closing them. */
export const VOID_TAGS = new Set(['br', 'hr', 'img', 'wbr']);

/** What they hold is no prose, and stays as it is. */
export const CODE_TAGS = new Set(['code', 'kbd', 'pre', 'samp', 'var']);
