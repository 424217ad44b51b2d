import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { onTestFinished } from 'vitest';

export const json = (status, body, headers) => (response) =>
  response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));

export const refusal = (status, code, message, headers) =>
  json(status, { error: { code, message } }, headers);

export const page = (status, headers) => (response) =>
  response.writeHead(status, { 'content-type': 'text/html', ...headers }).end('<h1>Some other site</h1>');

export const dropConnection = (response) => response.socket.destroy();

/**
 * A loopback server for one test. `routes` maps "METHOD /path" to an answer, or to a list of answers that
 * are given in turn, the last one from then on.
 */
export async function listener(routes = {}) {
  const requests = [];
  const server = createServer(async (request, response) => {
    const route = `${request.method} ${request.url}`;
    const bytes = await buffer(request);
    const text = String(request.headers['content-encoding'] === 'gzip' ? gunzipSync(bytes) : bytes);
    const turn = requests.filter((earlier) => earlier.route === route).length;
    const body = text ? JSON.parse(text) : undefined;
    requests.push({ route, headers: request.headers, body });

    const answers = [routes[route] ?? page(404)].flat();
    (answers[turn] ?? answers.at(-1))(response, body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}
