import { mkdirSync, mkdtempSync, renameSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { runsServer } from '../../bin/findNode.js';
import { digestSources } from './digestSources.js';

test('a build is out of date when a source changes or moves, but not for a test or a touch', () => {
  const root = mkdtempSync(join(tmpdir(), 'localens-digest-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const page = join(root, 'app/page.tsx');
  const digest = () => digestSources(root, ['app', 'absent.ts']);
  mkdirSync(join(root, 'app'));
  writeFileSync(page, 'one');
  const first = digest();

  utimesSync(page, 0, 0);
  writeFileSync(join(root, 'app/page.test.tsx'), 'test');
  expect(digest()).toBe(first);

  writeFileSync(page, 'two');
  const edited = digest();
  renameSync(page, join(root, 'app/layout.tsx'));
  expect(new Set([first, edited, digest()]).size).toBe(3);
});

test('only a Node that strips types may run the server', () => {
  const versions = ['20.20.2', '22.17.1', '22.18.0', '23.5.0', '23.6.0', '24.0.0'];
  expect(versions.filter(runsServer)).toEqual(['22.18.0', '23.6.0', '24.0.0']);
});
