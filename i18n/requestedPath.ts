/** Layouts cannot see the address, so the proxy passes it on; signing in then returns to it. */
export const REQUESTED_PATH_HEADER = 'x-localens-path';
