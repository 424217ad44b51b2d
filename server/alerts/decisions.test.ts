import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { escaped } from '../providers/slack.ts';
import { coversBranch } from './coversBranch.ts';
import { judgeReport } from './judgeReport.ts';
import { slackPayload } from './testing/startSlack.ts';
import { toSlackMessage } from './toSlackMessage.ts';

const SEED = { seed: 8, numRuns: 200 };
const URL = 'https://localens.example.com/orgs/acme/projects/web/reports/1';
const COMMON = {
  status: 'firing',
  conditions: ['report_failed'],
  rule: { threshold: 90, drop: 5 },
  droppedFrom: null,
  org: 'acme',
  project: 'web',
  projectName: 'Shop',
  url: URL,
};

test.each([
  ['main', 'main', true],
  ['main', 'main2', false],
  ['release/*', 'release/1.2/fix', true],
  ['release/*', 'my-release/1', false],
  ['v1.*', 'v10', false],
  ['ab*ba', 'aba', false],
  ['*-fix-*', 'a-fix-b', true],
  ['*a'.repeat(100), `${'a'.repeat(250)}b`, false],
])('the pattern %.12s and the branch %.20s', (pattern, branch, expected) => {
  expect(coversBranch({ branches: 'patterns', patterns: [pattern] }, branch, 'main')).toBe(expected);
});

test('a report counts for the default branch where either branch is unknown', () => {
  const covers = (branch, defaultBranch) =>
    coversBranch({ branches: 'default', patterns: [] }, branch, defaultBranch);
  expect([covers(null, 'main'), covers('develop', null), covers('develop', 'main')]).toEqual([
    true,
    true,
    false,
  ]);
});

test('a drop lasts until the score is back, and a second one is news', () => {
  const rule = { conditions: ['score_dropped'], threshold: 80, drop: 5 };
  let incident;
  let previousScore = null;
  const outcomes = [64.1, 59.1, 59.1, 56, 54, 58, 60, 56].map((score) => {
    const { conditions, isWorse, ...drop } = judgeReport(rule, incident, {
      score,
      passed: true,
      previousScore,
    });
    incident = conditions.length > 0 ? { ...incident, ...drop } : undefined;
    previousScore = score;
    return isWorse ? 'alert' : incident && 'firing';
  });
  expect(outcomes).toEqual([undefined, 'alert', 'firing', 'firing', 'alert', 'firing', undefined, undefined]);
});

const textsOf = ({ blocks }) => blocks.flatMap((block) => block.fields ?? block.elements ?? block.text);

test("a report's message has its score, counts, origin, worst new findings and link", () => {
  const finding = {
    rule: 'missing-keys',
    severity: 'error',
    message: 'Missing in de.',
    file: 'de.json',
    line: 3,
    key: 'cart.title',
    locale: 'de',
  };
  const report = {
    source: 'localens',
    score: 84.5,
    change: -7,
    errors: 1200,
    warnings: 1,
    branch: 'main',
    commit: 'c0ffee1234',
    newFindings: 4,
    findings: [finding],
  };
  const message = toSlackMessage({
    ...COMMON,
    conditions: ['report_failed', 'score_dropped'],
    droppedFrom: 91.5,
    kind: 'report',
    report,
  });
  expect(message.text).toBe(
    'acme/web: Report failed, score dropped by 7. main scores 84.5 (down 7), 1,200 errors, 1 warning',
  );
  expect(textsOf(message).map(({ text }) => text)).toEqual([
    '🔴 Report failed, score dropped by 7',
    'Shop · `acme/web`',
    '*Score*\n84.5 (down 7)',
    '*Findings*\n1,200 errors, 1 warning',
    '*Branch*\n`main`',
    '*Commit*\n`c0ffee1`',
    '*4 new findings*',
    '*Error* · missing-keys · `cart.title` · de · `de.json:3`\nMissing in de.',
    'and 3 more',
    `<${URL}|Open the report>`,
  ]);
});

const piece = fc.constantFrom(
  '<!channel>',
  '@here',
  '@everyone',
  '<http://x|y>',
  '<@U1>',
  '&',
  '&amp;',
  '`',
  '\n',
  '\0',
  '😀',
  '\ud83d',
  'a',
  ' ',
);
const text = fc
  .tuple(fc.array(piece, { maxLength: 5 }), fc.constantFrom(1, 1, 30, 700))
  .map(([pieces, times]) => pieces.join('').repeat(times));
const some = (item) => fc.array(item, { minLength: 1, maxLength: 5 });
const shape = (fields) =>
  fc.record(
    Object.fromEntries(
      Object.entries(fields).map(([name, it]) => [name, it instanceof fc.Arbitrary ? it : fc.constant(it)]),
    ),
  );
const finding = shape({
  rule: text,
  severity: 'error',
  message: text,
  file: text,
  line: 1,
  key: text,
  locale: text,
});
const facts = fc.oneof(
  shape({
    kind: 'report',
    report: shape({
      score: 5,
      change: null,
      errors: 9,
      warnings: 0,
      branch: text,
      commit: text,
      newFindings: 9,
      findings: some(finding),
    }),
  }),
  shape({
    kind: 'release',
    release: shape({
      number: 1,
      heldBack: 9,
      held: some(shape({ key: text, language: text, reason: text })),
    }),
  }),
  shape({ kind: 'job', job: shape({ name: 'analysis', error: text }) }),
  shape({ kind: 'terms', terms: shape({ waiting: 9, first: some(text) }) }),
);

test("whatever things are called, a message keeps Block Kit's limits, pings nobody and has one link", () => {
  fc.assert(
    fc.property(facts, text, (given, projectName) => {
      const message = toSlackMessage({ ...COMMON, ...given, projectName });
      slackPayload.parse(message);
      const texts = textsOf(message);
      expect(texts.filter(({ type, verbatim }) => type === 'mrkdwn' && !verbatim)).toEqual([]);
      expect(texts.pop().text).toMatch(/^<https:\/\/localens[^<>|]+\|[\w ]+>$/);
      const rest = [message.text, ...texts.map((it) => it.text)].join('\n');
      expect(rest).not.toMatch(/[<>\0]|&(?!amp;|lt;|gt;)|@(here|channel|everyone)|\p{Cs}/u);
    }),
    SEED,
  );
});

test('text is measured after escaping, and never cut inside an entity or a character', () => {
  expect(
    [escaped('a<b', 6), escaped('a<bc', 6), escaped('ab<c', 6), escaped('abcd😀e', 6)].map((it) => it.markup),
  ).toEqual(['a&lt;b', 'a&lt;…', 'ab…', 'abcd…']);
});
