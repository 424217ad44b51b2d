import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import sdk from '../../packages/sdk/package.json' with { type: 'json' };
import { ROOT } from '../testing/instance.ts';
import { expect, SHOP, test } from './testing/test.ts';

const SDK_APP = `import { createI18nCore } from '@localens/sdk';
import { LocaleDropdown, LocalensProvider } from '@localens/sdk/react';

const options = { project: 'acme/web', cdnBaseUrl: 'https://localens.example.com/cdn' };
export const codes: string[] = (await createI18nCore(options).getLanguages()).map(({ code }) => code);
export const app = <LocalensProvider {...options}><LocaleDropdown /></LocalensProvider>;
// @ts-expect-error A project is named by a string.
createI18nCore({ cdnBaseUrl: options.cdnBaseUrl, project: 1 });
`;

test('the CLI installs by itself, and checks an app on the oldest Node', async ({ shell, pack }) => {
  await shell.run(['npm', 'install', await pack('-w', 'packages/cli')]);
  const { packages } = JSON.parse(readFileSync(join(shell.folder, 'package-lock.json'), 'utf8'));
  expect(Object.keys(packages).filter((name) => /next|react|postgres|node-linux/.test(name))).toEqual([]);
  expect(readdirSync(join(shell.folder, 'node_modules/@localens/cli'))).toEqual(
    expect.arrayContaining(['LICENSE', 'README.md']),
  );

  cpSync(SHOP, join(shell.folder, 'shop'), { recursive: true });
  const cli = join(shell.folder, 'node_modules/.bin/localens');
  const doctor = await shell.attempt([cli, 'doctor', '--ci', '--dir', 'shop', '--format', 'json']);
  expect(doctor.status, doctor.stderr).toBe(1);
  expect(JSON.parse(doctor.stdout).findings.map(({ rule }) => rule)).toEqual(
    expect.arrayContaining(['missing-keys', 'placeholder-mismatch', 'hardcoded-jsx']),
  );
  for (const command of ['qa', 'scan']) await shell.run([cli, command, '--dir', 'shop']);
});

test('every entry of the SDK type-checks in an app', async ({ shell, pack }) => {
  const peers = Object.keys(sdk.peerDependencies).map((name) => `${name}@${sdk.devDependencies[name]}`);
  const types = ['@types/node', '@types/react', '@types/react-dom'].map(
    (name) => `${name}@${manifest.devDependencies[name]}`,
  );
  await shell.run(['npm', 'install', await pack('-w', 'packages/sdk'), ...peers, ...types]);
  const installed = join(shell.folder, 'node_modules/@localens/sdk');
  expect(readdirSync(installed)).toEqual(expect.arrayContaining(['LICENSE', 'README.md']));

  const entries = Object.keys(sdk.exports)
    .filter((entry) => !entry.endsWith('.json'))
    .map((entry, index) => `export * as entry${index} from '@localens/sdk${entry.slice(1)}';`);
  writeFileSync(join(shell.folder, 'app.tsx'), SDK_APP + entries.join('\n'));
  for (const [module, moduleResolution] of [
    ['preserve', 'bundler'],
    ['node16', 'node16'],
  ]) {
    const compilerOptions = { module, moduleResolution, jsx: 'react-jsx', strict: true, types: ['node'] };
    writeFileSync(join(shell.folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    const tsc = [process.execPath, join(ROOT, 'node_modules/.bin/tsc'), '--noEmit'];
    const { stdout } = await shell.attempt([...tsc, '--listFiles']);
    const lines = stdout.split('\n');
    expect(lines, stdout).toContainEqual(expect.stringContaining('@localens/sdk/dist/next/proxy.d.ts'));
    // Libraries are checked too, but the faults of other packages are not ours.
    const errors = lines.filter(
      (line) => /error TS/.test(line) && !/^node_modules\/(?!@localens)/.test(line),
    );
    expect(errors, moduleResolution).toEqual([]);
  }
});
