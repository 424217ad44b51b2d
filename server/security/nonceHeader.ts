/** Set by our own HTTP server on each request for a page. Only scripts that carry its value run. */
export const NONCE_HEADER = 'x-localens-nonce';
