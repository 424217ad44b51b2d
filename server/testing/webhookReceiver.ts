import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

interface Received {
  path: string;
  headers: Record<string, string>;
  body: string;
}

/** An HTTP server on loopback that keeps what it is sent. Set `answer` to change its reply. */
export async function startReceiver(answer = (response: ServerResponse): unknown => response.end('Thanks')) {
  const requests: Received[] = [];
  const server = createServer(async (request, response) => {
    const headers = request.headers as Record<string, string>;
    requests.push({ path: request.url ?? '', headers, body: await text(request) });
    receiver.answer(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  const stop = () => void server.close().closeAllConnections();
  const receiver = { url: `http://127.0.0.1:${port}`, port, requests, answer, stop };
  return receiver;
}
