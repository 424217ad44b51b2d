/** Postgres's own: a connection's failure, a server that stops, has crashed or is starting, and a full one. */
const SERVER_CODES = /^(?:08\w{3}|57P0[123]|53300)$/;
const DRIVER_CODES = /^(?:CONNECTION_(?:CLOSED|DESTROYED|ENDED)|CONNECT_TIMEOUT)$/;
const SOCKET_CODES = /^E(?:CONNREFUSED|CONNRESET|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN)$/;

/**
 * Whether the database was out of reach, so that the same work may succeed a moment later. A socket's error counts
 * as the database's, since the clients of other services turn theirs into failures of their own.
 */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { code = '', syscall } = error as NodeJS.ErrnoException;
  const isSocketFileGone = code === 'ENOENT' && syscall === 'connect';
  return (
    isSocketFileGone ||
    [SERVER_CODES, DRIVER_CODES, SOCKET_CODES].some((codes) => codes.test(code)) ||
    isOutage(error.cause)
  );
}
