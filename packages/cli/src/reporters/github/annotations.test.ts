import { expect, test } from 'vitest';
import { finding, manyFindings, reportOf } from '../../testing/reports.ts';
import { githubAnnotations } from './annotations.ts';

const annotate = (findings, folder = '') => githubAnnotations(reportOf(findings), folder);

test('points at the file from the repository root', () => {
  expect(annotate([finding()], 'apps/web')).toEqual([
    '::error file=apps/web/messages/de.json,line=4,col=5,title=placeholder-mismatch cart.greeting (de)' +
      '::Uses {nombre}, which the source lacks.',
  ]);
});

test('escapes properties and messages as GitHub reads them', () => {
  const odd = finding({ file: 'a,b:c%.json', key: 'ns:a::b\n', message: '100%0A\r\n::error::x \u001b' });
  expect(annotate([odd])).toEqual([
    '::error file=a%2Cb%3Ac%25.json,line=4,col=5,title=placeholder-mismatch ns%3Aa%3A%3Ab%0A (de)' +
      '::100%250A%0D%0A::error::x \\u001b',
  ]);
});

test('puts errors before warnings, and leaves out infos', () => {
  const findings = ['info', 'warning', 'error'].map((severity) => finding({ severity }));
  expect(annotate(findings).map((line) => line.split(' ')[0])).toEqual(['::error', '::warning']);
});

test('stops at 50', () => {
  const annotations = annotate(manyFindings(10_000));
  expect(annotations).toHaveLength(50);
  expect(annotations.every((line) => line.startsWith('::error '))).toBe(true);
});

test('annotates every key once before any key twice', () => {
  const everywhere = Array.from({ length: 60 }, (_, index) =>
    finding({ rule: 'missing-keys', locale: `l${index}` }),
  );
  expect(annotate([...everywhere, finding({ key: 'rare.fault' })])[1]).toContain('rare.fault');
});
