import { once } from 'node:events';
import { cpSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { ensureBuilt, ensureSdkBuilt } from './ensureBuilt.js';
import { fromRoot } from './paths.js';
import { runStep } from './runStep.js';

// As deep as examples/next, since a build links to node_modules by relative paths.
const NEXT_BUILD = 'dist/example-next';
const VITE_BUILD = 'dist/example-vite-router';

/** The pages are prerendered against a CDN that is down, so no developer's own server gets into them. */
async function buildNext() {
  const cdn = createServer((_request, response) => response.writeHead(503).end()).listen(0, '127.0.0.1');
  await once(cdn, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (cdn.address());
  rmSync(fromRoot('examples/next/.next/cache/fetch-cache'), { recursive: true, force: true });
  await runStep('Building the Next.js example', ['npm', 'run', 'build', '-w', 'examples/next'], {
    NODE_ENV: 'production',
    LOCALENS_CDN_URL: `http://127.0.0.1:${port}/cdn`,
    LOCALENS_WEBHOOK_SECRET: 'given at run time',
  });
  cdn.close();
}

/**
 * Keeps a build where running the example by hand cannot change it.
 * @param {string} from
 * @param {string} to
 */
function keep(from, to) {
  rmSync(fromRoot(to), { recursive: true, force: true });
  cpSync(fromRoot(from), fromRoot(to), {
    recursive: true,
    verbatimSymlinks: true,
    filter: (path) => !/[/\\](\.next[/\\](cache|dev)|\.env[\w.]*)$/.test(path),
  });
}

/** For the browser tests, which give each app its CDN's address when they start it. */
export async function ensureExamplesBuilt() {
  await ensureSdkBuilt();
  await ensureBuilt({
    name: 'example-next',
    sources: ['packages/sdk', 'examples/next'],
    outputs: [`${NEXT_BUILD}/.next/BUILD_ID`],
    build: async () => {
      await buildNext();
      keep('examples/next', NEXT_BUILD);
    },
  });
  await ensureBuilt({
    name: 'example-vite-router',
    sources: ['packages/sdk', 'examples/vite-router'],
    outputs: [`${VITE_BUILD}/index.html`],
    build: async () => {
      await runStep('Building the Vite example', ['npm', 'run', 'build', '-w', 'examples/vite-router']);
      keep('examples/vite-router/dist', VITE_BUILD);
    },
  });
}
