import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { digestSources } from './digestSources.js';
import { fromRoot, ROOT } from './paths.js';
import { runStep } from './runStep.js';
import { findNode } from './runtime.js';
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
  'next.config.ts',
  'postcss.config.mjs',
  'proxy.ts',
];
const CLI_TARBALL = 'dist/localens-cli.tgz';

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

export function ensureCliBuilt() {
  return ensureBuilt({
    name: 'cli',
    sources: ['packages/cli', 'packages/engine'],
    outputs: ['packages/cli/dist/localens.js', CLI_TARBALL],
    build: async () => {
      await runStep('Building the CLI', ['npm', 'run', 'build', '-w', 'packages/cli']);
      const packed = await runStep('Packing the CLI for download', [
        'npm',
        'pack',
        '-w',
        'packages/cli',
        '--ignore-scripts',
        '--pack-destination',
        'dist',
      ]);
      renameSync(fromRoot('dist', packed.trim().split('\n').at(-1) ?? ''), fromRoot(CLI_TARBALL));
    },
  });
}

export function ensureWebBuilt() {
  return ensureBuilt({
    name: 'web',
    sources: WEB_SOURCES,
    outputs: ['.next/BUILD_ID'],
    build: () =>
      runStep('Building the dashboard', [findNode(), fromRoot('node_modules/.bin/next'), 'build'], {
        NODE_ENV: 'production',
      }),
  });
}

export function ensureSdkBuilt() {
  return ensureBuilt({
    name: 'sdk',
    sources: ['packages/sdk'],
    outputs: ['packages/sdk/dist'],
    build: () => runStep('Building the SDK', ['npm', 'run', 'build', '-w', 'packages/sdk']),
  });
}
