import { createServer, type RequestListener, type Server } from 'node:http';
import { CLIENT_ADDRESS_HEADER, clientAddress } from '../access/clientAddress.ts';
import { CDN_PATH } from '../cdn/addresses.ts';
import { setSecurityHeaders } from '../security/setSecurityHeaders.ts';
import type { Config } from './config.ts';
import { Connections } from './Connections.ts';
import { sendJson } from './sendJson.ts';

export interface Listeners {
  cdn: RequestListener;
  web: RequestListener;
}

export interface HttpServer {
  server: Server;
  connections: Connections;
  /** Until this is called, every request is answered with 503. */
  serve(listeners: Listeners): void;
}

const answerStarting: RequestListener = (_request, response) => {
  const error = { code: 'starting', message: 'Localens is starting.' };
  sendJson(response, 503, { error }, { 'retry-after': '1', refresh: '1' });
};

export function createHttpServer(config: Config): HttpServer {
  let current: Listeners = { cdn: answerStarting, web: answerStarting };
  const cdnPrefix = `${CDN_PATH}/`;
  const server = createServer((request, response) => {
    if (connections.isDraining) response.setHeader('connection', 'close');
    if (request.url?.startsWith(cdnPrefix)) {
      current.cdn(request, response);
    } else {
      request.headers[CLIENT_ADDRESS_HEADER] = clientAddress(request, config);
      setSecurityHeaders(request, response, config);
      current.web(request, response);
    }
    if (!response.writableEnded) connections.holdFor(response);
  });
  const connections = new Connections(server);
  // Longer than the minute for which proxies usually keep an idle connection.
  server.keepAliveTimeout = 65_000;

  return {
    server,
    connections,
    serve: (listeners) => {
      current = listeners;
    },
  };
}
