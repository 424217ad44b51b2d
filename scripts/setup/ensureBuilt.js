import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { digestSources } from './digestSources.js';
import { makePortable } from './makePortable.js';
import { fromRoot, ROOT } from './paths.js';
import { runStep } from './runStep.js';
import { requireNode } from './runtime.js';
import { withSetupLock } from './withSetupLock.js';

const SHARED_SOURCES = ['package-lock.json', 'tsconfig.json'];
const WEB_SOURCES = [
  'app',
  'components',
  'db',
  'i18n',
  'messages',
  'packages/engine',
  'public',
  'server',
  'instrumentation.ts',
  'next.config.ts',
  'postcss.config.mjs',
  'proxy.ts',
];
const BUNDLE_SOURCES = [
  'db',
  'i18n',
  'messages',
  'packages/engine',
  'scripts/bundle',
  'server',
  'workers',
  'tsdown.config.ts',
];

/**
 * @param {{ name: string, sources: string[], outputs: string[], build: () => Promise<unknown> }} target
 */
export function ensureBuilt({ name, sources, outputs, build }) {
  const stamp = fromRoot(`dist/${name}.digest`);
  const digest = digestSources(ROOT, [...SHARED_SOURCES, ...sources]);
  const isCurrent = () =>
    [stamp, ...outputs.map((output) => fromRoot(output))].every((file) => existsSync(file)) &&
    readFileSync(stamp, 'utf8') === digest;
  return withSetupLock(isCurrent, async () => {
    rmSync(stamp, { force: true });
    await build();
    writeFileSync(stamp, digest);
  });
}

/**
 * Builds a package, and packs it for the server to offer.
 * @param {{ name: string, title: string, sources: string[], output: string }} target
 */
function ensurePacked({ name, title, sources, output }) {
  const [workspace, tarball] = [`packages/${name}`, `dist/localens-${name}.tgz`];
  return ensureBuilt({
    name,
    sources: [workspace, ...sources],
    outputs: [`${workspace}/${output}`, tarball],
    build: async () => {
      await runStep(`Building the ${title}`, ['npm', 'run', 'build', '-w', workspace]);
      const pack = ['pack', '-w', workspace, '--ignore-scripts', '--pack-destination', 'dist'];
      const packed = await runStep(`Packing the ${title} for download`, ['npm', ...pack]);
      renameSync(fromRoot('dist', packed.trim().split('\n').at(-1) ?? ''), fromRoot(tarball));
    },
  });
}

export function ensureCliBuilt() {
  return ensurePacked({
    name: 'cli',
    title: 'CLI',
    sources: ['packages/engine'],
    output: 'dist/localens.js',
  });
}

export function ensureSdkBuilt() {
  return ensurePacked({ name: 'sdk', title: 'SDK', sources: [], output: 'dist' });
}

function ensureWebBuilt() {
  return ensureBuilt({
    name: 'web',
    sources: WEB_SOURCES,
    outputs: ['.next/BUILD_ID'],
    build: async () => {
      await runStep('Building the dashboard', [requireNode(), fromRoot('node_modules/.bin/next'), 'build'], {
        NODE_ENV: 'production',
      });
      makePortable(ROOT);
    },
  });
}

/** The server's process and its admin commands, without the dashboard. */
export function ensureBundleBuilt() {
  return ensureBuilt({
    name: 'server',
    sources: BUNDLE_SOURCES,
    outputs: ['dist/server/main.js'],
    build: () => runStep('Building the server', [requireNode(), fromRoot('node_modules/.bin/tsdown')]),
  });
}

/** All that a server needs. */
export async function ensureServerBuilt() {
  await ensureCliBuilt();
  await ensureSdkBuilt();
  await ensureBundleBuilt();
  await ensureWebBuilt();
}
