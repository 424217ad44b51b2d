import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderSource, runDoctor } from '../index.ts';

const FIXTURES = join(import.meta.dirname, 'fixtures');

// Each folder is a small project. Its expect.json lists findings that must be present, and absent.
it.each(readdirSync(FIXTURES))('judges %s as its runtime behaves', async (name) => {
  const { present, absent } = JSON.parse(readFileSync(join(FIXTURES, name, 'expect.json'), 'utf8'));
  const { report } = await runDoctor(folderSource(join(FIXTURES, name)));
  for (const finding of present) expect(report.findings).toContainEqual(expect.objectContaining(finding));
  for (const finding of absent) expect(report.findings).not.toContainEqual(expect.objectContaining(finding));
});
