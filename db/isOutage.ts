/** Postgres's own: a connection's failure, a server that stops, has crashed or is starting, and a full one. */
const SERVER_CODES = /^(?:08\w{3}|57P0[123]|53300)$/;
const DRIVER_CODES = /^(?:CONNECTION_(?:CLOSED|DESTROYED|ENDED)|CONNECT_TIMEOUT)$/;
const SOCKET_CODES =
  /^E(?:CONNREFUSED|CONNRESET|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN|NOENT)$/;

/** Whether the database was out of reach, so that the same work may succeed a moment later. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const code = 'code' in error ? String(error.code) : '';
  if (SERVER_CODES.test(code) || DRIVER_CODES.test(code)) return true;
  // The driver adds the query, which tells its socket from that of any other service.
  return ('query' in error && SOCKET_CODES.test(code)) || isOutage(error.cause);
}
