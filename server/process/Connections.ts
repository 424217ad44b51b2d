import { once } from 'node:events';
import type { Server, ServerResponse } from 'node:http';
import { Server as SocketServer, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

/** A request may be on its way over a connection that looks idle. */
const IDLE_GRACE_MILLISECONDS = 250;
const SWEEP_MILLISECONDS = 25;

/** Knows which of a server's connections wait for an answer, so that it can close without cutting one. */
export class Connections {
  /** While true, each answer tells its client to open a new connection for the next request. */
  isDraining = false;
  readonly #server: Server;
  readonly #sockets = new Set<Socket>();
  readonly #unanswered = new Set<ServerResponse>();

  constructor(server: Server) {
    this.#server = server.on('connection', (socket) => {
      this.#sockets.add(socket.once('close', () => this.#sockets.delete(socket)));
    });
  }

  /** For a response that is not ended in the turn of its request. */
  holdFor(response: ServerResponse): void {
    this.#unanswered.add(response.once('close', () => this.#unanswered.delete(response)));
  }

  drain(): void {
    this.isDraining = true;
    for (const response of this.#unanswered)
      if (!response.headersSent) response.setHeader('connection', 'close');
  }

  /** Gives the number of requests that were still unanswered after `patience` milliseconds. */
  async close(patience: number): Promise<number> {
    this.drain();
    const deadline = performance.now() + patience;
    const closed = once(this.#server, 'close');
    // The HTTP server's own `close` would drop idle connections at once.
    SocketServer.prototype.close.call(this.#server);
    await Promise.race([closed, sleep(IDLE_GRACE_MILLISECONDS)]);
    while (this.#sockets.size > 0 && performance.now() < deadline) {
      const busy = new Set([...this.#unanswered].map(({ req }) => req.socket));
      for (const socket of this.#sockets) if (!busy.has(socket)) socket.destroySoon();
      await sleep(SWEEP_MILLISECONDS);
    }
    const cut = this.#unanswered.size;
    for (const socket of this.#sockets) socket.destroy();
    return cut;
  }
}
