import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { CLIENT_ADDRESS_HEADER, clientAddress } from '../access/clientAddress.ts';
import { CDN_PATH } from '../cdn/addresses.ts';
import { setSecurityHeaders } from '../security/setSecurityHeaders.ts';
import type { Config } from './config.ts';

interface Listeners {
  cdn: RequestListener;
  web: RequestListener;
}

export interface HttpServer {
  server: Server;
  /** Until this is called, every request is answered with 503. */
  serve(listeners: Listeners): void;
  close(): Promise<void>;
}

const DRAIN_MILLISECONDS = 5000;

const answerStarting: RequestListener = (_request, response) => {
  response.writeHead(503, { 'content-type': 'application/json', 'retry-after': '1', refresh: '1' });
  response.end(JSON.stringify({ error: { code: 'starting', message: 'Localens is starting.' } }));
};

function explain(error: NodeJS.ErrnoException, { host, port }: Config): Error {
  const reason =
    error.code === 'EADDRINUSE'
      ? `Port ${port} is in use. Stop what listens there, or choose another port: PORT=${port + 1} npm start`
      : `Could not listen on ${host}:${port} (${error.code}). Check HOST and PORT.`;
  return new Error(reason, { cause: error });
}

/** Takes the port before anything slow starts, so that a clash is reported at once. */
export async function listen(config: Config): Promise<HttpServer> {
  let current: Listeners = { cdn: answerStarting, web: answerStarting };
  const cdnPrefix = `${CDN_PATH}/`;
  const server = createServer((request, response) => {
    if (request.url?.startsWith(cdnPrefix)) return current.cdn(request, response);
    request.headers[CLIENT_ADDRESS_HEADER] = clientAddress(request, config);
    setSecurityHeaders(request, response, config);
    current.web(request, response);
  });
  // Longer than the minute for which proxies usually keep an idle connection.
  server.keepAliveTimeout = 65_000;
  await once(server.listen(config.port, config.host), 'listening').catch((error) => {
    throw explain(error, config);
  });

  return {
    server,
    serve: (listeners) => {
      current = listeners;
    },
    close: async () => {
      if (!server.listening) return;
      const sweep = setInterval(() => server.closeIdleConnections(), 50);
      // An upgraded socket, such as the one for hot reloading, would hold `close` for ever.
      await once(server.close(), 'close', { signal: AbortSignal.timeout(DRAIN_MILLISECONDS) }).catch(
        () => {},
      );
      clearInterval(sweep);
      server.closeAllConnections();
    },
  };
}
