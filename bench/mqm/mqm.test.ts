import { expect, test } from 'vitest';
import { compareWithRaters } from './compareWithRaters.ts';
import { readRatings } from './readRatings.ts';
import { sampleSegments } from './sampleSegments.ts';
import { kendall, pairwiseAccuracy, pearson } from './statistics.ts';

const HEADER = 'system|doc|doc_id|seg_id|rater|source|target|category|severity';
const file = (...rows) => [HEADER, ...rows, ''].join('\n').replaceAll('|', '\t');
const zip = (xs, ys) => xs.map((x, index) => [x, ys[index]]);

test("sums a rater's errors, and takes the mean over raters", () => {
  const [segment, ...others] = readRatings(
    file(
      'A|d|1|1|r1|The <v>red</v> cat.|Die Katze.|Accuracy/Omission|Major',
      'A|d|1|1|r1|The red cat.|Die <v>Katze</v>.|Style/Awkward|Minor',
      'A|d|1|1|r2|The red cat.|Die Katze.|No-error|No-error',
      'A|d|1|1|r3|The red cat.|<v>Das</v> Katze.|Found|HOTW-test',
    ),
  );
  expect(segment).toMatchObject({ source: 'The red cat.', target: 'Die Katze.', penalty: 3 });
  expect(segment.spans).toEqual([{ start: 4, end: 9 }]);
  expect(others).toEqual([]);
});

test.for([
  ['Fluency/Punctuation|Minor', 0.1],
  ['Fluency/Punctuation|Major', 5],
  ['Non-translation!|Major', 25],
  ['Style/Awkward|Neutral', 0],
  ['Source issue|Major', 0],
])('%s weighs %d', ([error, penalty]) => {
  expect(readRatings(file(`A|d|1|1|r|Cat|Katze|${error}`))).toMatchObject([{ penalty }]);
});

test('reads the newer header, a BOM, CRLF and quotation marks of either kind', () => {
  const text = file(
    'A|d|1|0|r|"Go," he said, "now"|"Er sagte ""<v>los</v>"""|Other|Minor',
    'A|d|2|0|r|a|b|Other|Minor',
  )
    .replace('doc_id\tseg_id', 'docSegId\tglobalSegId')
    .replaceAll('\n', '\r\n');
  expect(readRatings(`\uFEFF${text}`)).toMatchObject([
    { source: '"Go," he said, "now"', target: 'Er sagte "los"', penalty: 1, spans: [{ start: 10, end: 13 }] },
    { source: 'a' },
  ]);
});

test('names a missing column and a short line', () => {
  expect(() => readRatings('system mqm_avg_score seg_id')).toThrow('The header lacks system, doc');
  expect(() => readRatings(file('A|d|1'))).toThrow('Line 2 has 3 columns');
});

test('a sample holds each translation of its sources, and follows its seed', () => {
  const all = ['A', 'B', 'C'].flatMap((system) => Array.from({ length: 50 }, (_, id) => ({ system, id })));
  const draw = (limit, seed) => sampleSegments(all, { limit, seed });
  expect(
    draw(10, '1')
      .map(({ system }) => system)
      .join(''),
  ).toBe('ABCABCABC');
  expect(draw(30, '1').slice(0, 9)).toEqual(draw(10, '1'));
  expect(draw(10, '2')).not.toEqual(draw(10, '1'));
  expect([draw(2, '1').length, draw(999, '1').length]).toEqual([2, 150]);
});

test('correlations allow for ties, and are undefined for a constant', () => {
  const pairs = zip([1, 2, 2, 4], [1, 3, 2, 2]);
  expect(pearson(pairs)).toBeCloseTo(1 / Math.sqrt(4.75 * 2));
  expect(kendall(pairs)).toBeCloseTo((3 - 1) / 5);
  expect(pairwiseAccuracy(pairs)).toBeCloseTo(3 / 5);
  expect(pearson(zip([7, 7], [1, 2]))).toBeNaN();
});

test('compares scores, verdicts and spans with the raters', () => {
  const segments = readRatings(
    file(
      'Poor|d|1|1|r|s|<v>eins</v> zwei|Other|Major',
      'Poor|d|2|2|r|s|<v>drei</v>|Other|Minor',
      'Good|d|1|1|r|s|eins|No-error|No-error',
      'Good|d|2|2|r|s|drei|No-error|No-error',
    ),
  );
  const judged = segments.map((segment, index) => ({
    ...segment,
    qualityScore: [50, 96, 100, 100][index],
    issues: index === 0 ? [{ originalSegment: 'eins zwei' }] : [],
  }));
  expect(compareWithRaters(judged)).toMatchObject({
    segments: { kendall: 1 },
    systems: [
      { name: 'Good', score: 100, penalty: 0 },
      { name: 'Poor', score: 73, penalty: 3 },
    ],
    ranking: { accuracy: 1 },
    polish: { precision: 1, recall: 0.5, share: 0.5 },
    spans: { precision: 4 / 9, recall: 0.5 },
  });
});
