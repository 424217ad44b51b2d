import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { CLIENT_ADDRESS_HEADER, clientAddress } from '../access/clientAddress.ts';
import { CDN_PATH } from '../cdn/addresses.ts';
import { commandLine } from '../instance/installation.ts';
import { setSecurityHeaders } from '../security/setSecurityHeaders.ts';
import type { Config } from './config.ts';
import { Connections } from './Connections.ts';
import type { Role } from './role.ts';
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

function explain(error: NodeJS.ErrnoException, { host, port }: Config, role: Role): Error {
  const command = commandLine(role === 'all' ? 'start' : role);
  const reason =
    error.code === 'EADDRINUSE'
      ? `Port ${port} is in use. Stop what listens there, or choose another port: PORT=${port + 1} ${command}`
      : `Could not listen on ${host}:${port} (${error.code}). Check HOST and PORT.`;
  return new Error(reason, { cause: error });
}

/** Takes the port before anything slow starts, so that a clash is reported at once. */
export async function listen(config: Config, role: Role): Promise<HttpServer> {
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
  await once(server.listen(config.port, config.host), 'listening').catch((error) => {
    throw explain(error, config, role);
  });

  return {
    server,
    connections,
    serve: (listeners) => {
      current = listeners;
    },
  };
}
