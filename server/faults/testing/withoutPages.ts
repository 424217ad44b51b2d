// For `node --import`. It takes the place of Next.js, so that a web process serves its API routes without a build.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { registerHooks } from 'node:module';
import { Readable } from 'node:stream';

registerHooks({
  resolve: (specifier, context, resolve) =>
    specifier === 'next' ? { url: import.meta.url, shortCircuit: true } : resolve(specifier, context),
});

const ROUTES = { auth: 'auth/[...endpoint]', trpc: 'trpc/[procedures]', v1: '[...path]' };

export default function next() {
  const routes = new Map();

  async function handle(incoming: IncomingMessage, outgoing: ServerResponse) {
    const { method = 'GET', url = '', headers } = incoming;
    const route = routes.get(url.split('/')[2]);
    if (!route) return outgoing.writeHead(404).end();
    const body = method === 'GET' ? undefined : Readable.toWeb(incoming);
    const init = { method, headers, body, duplex: 'half' } as RequestInit;
    const response: Response = await route[method](new Request(`http://${headers.host}${url}`, init));
    const bytes = await response.bytes();
    return outgoing.setHeaders(response.headers).writeHead(response.status).end(bytes);
  }

  return {
    async prepare() {
      for (const [name, folder] of Object.entries(ROUTES))
        routes.set(name, await import(`../../../app/api/${folder}/route.ts`));
    },
    getRequestHandler: () => handle,
    close: async () => {},
  };
}
