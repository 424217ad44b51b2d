import { expect, test } from 'vitest';
import { committedProject } from '../../testing/committedProject.ts';
import { brokenProject, inFolder, paragraphs } from '../../testing/projects.ts';
import { finding, manyFindings } from '../../testing/reports.ts';
import { MAX_RESULTS, sarifLog } from './sarifLog.ts';

const project = inFolder('apps/web', { ...brokenProject, 'src/[id]/Pay now.tsx': paragraphs('Pay now') });
const resultsOf = (findings) => sarifLog(findings, { command: 'doctor', folder: '' }).runs[0].results;

test.each([
  ['doctor', ['apps/web/messages/de.json', 'apps/web/src/%5Bid%5D/Pay%20now.tsx']],
  ['check', ['apps/web/messages/de.json']],
  ['scan', ['apps/web/src/%5Bid%5D/Pay%20now.tsx']],
])('%s prints one log, with paths from the repository root', async (command, uris) => {
  const { run } = committedProject(project);
  const { stdout, exitCode } = await run([command, '-f', 'sarif', '--ci', '-d', 'apps/web']);
  const { findings } = JSON.parse((await run([command, '-f', 'json', '-d', 'apps/web'])).stdout);
  const { version, runs } = JSON.parse(stdout);
  const [{ tool, results }] = runs;

  expect([exitCode, version]).toEqual([1, '2.1.0']);
  expect(results).toMatchObject(
    findings.map(({ rule, severity, line, column, fingerprint }, index) => ({
      ruleId: rule,
      level: severity,
      partialFingerprints: { 'localens/v1': fingerprint },
      locations: [
        {
          physicalLocation: {
            artifactLocation: { uri: uris[index] },
            region: { startLine: line, startColumn: column },
          },
        },
      ],
    })),
  );
  for (const { ruleId, ruleIndex } of results)
    expect(tool.driver.rules[ruleIndex]).toMatchObject({ id: ruleId, help: { text: expect.any(String) } });
});

test('--since keeps the old results, and puts the new ones first', async () => {
  const station = committedProject(brokenProject);
  station.write({ 'src/Pay.tsx': paragraphs('Pay now') });
  const { runs } = JSON.parse((await station.run(['doctor', '-f', 'sarif', '--since', 'main'])).stdout);
  expect(runs[0].results.map(({ baselineState }) => baselineState)).toEqual(['new', 'unchanged']);
});

test('keeps the worst results that GitHub accepts, with infos as notes', () => {
  const results = resultsOf(manyFindings(30_000));
  expect(results).toHaveLength(MAX_RESULTS);
  expect(results.filter(({ level }) => level === 'error')).toHaveLength(10_000);
  expect(results.at(-1).level).toBe('note');
});

test('a message names its key, and holds no argument or link', () => {
  const [{ message }] = resultsOf([finding({ message: 'Leaves out {0} in [a](b).' })]);
  expect(message.text).toBe('cart.greeting (de): Leaves out {{0}} in \\[a\\](b).');
});
