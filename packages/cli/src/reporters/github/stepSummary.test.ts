import { expect, test } from 'vitest';
import { finding, manyFindings, reportOf } from '../../testing/reports.ts';
import { verdictOf } from '../verdict.ts';
import { stepSummary } from './stepSummary.ts';

const summaryOf = (report, { folder, url }) =>
  stepSummary({ command: 'doctor', verdict: verdictOf(report), shown: report, report, url }, folder);

test('has the verdict, the scores, the findings and a link to the report', () => {
  const report = reportOf([finding(), finding({ locale: 'fr' })]);
  expect(summaryOf(report, { folder: 'web', url: 'https://localens.example/r/1' })).toMatchInlineSnapshot(`
    "
    ## ❌ Localens doctor: 91/100

    **Failed:** 2 errors to fix.

    <code>next-intl · 1,200 keys · 4 locales (source en) · 3 source files</code>

    | Category | Score | Errors | Warnings | Infos |
    |---|--:|--:|--:|--:|
    | Coverage | 100 | 0 | 0 | 0 |
    | Quality | 75 | 2 | 0 | 0 |
    | Structure | 90 | 0 | 0 | 0 |
    | Code | skipped | 0 | 0 | 0 |

    [Open the full report](<https://localens.example/r/1>)

    ### placeholder-mismatch: 2 errors

    Give each translation the placeholders of its source, spelled alike.

    | Key or text | Locales | Where | Problem |
    |---|---|---|---|
    | <code>cart.greeting</code> | <code>de, fr</code> | <code>web/messages/de.json:4</code> | <code>Uses {nombre}, which the source lacks.</code> |
    "
  `);
});

test("a project's text is never Markdown or HTML", () => {
  const text = '</code><img src=x> | [a](https://b.example) `c` **d** @team\n# e';
  const summary = summaryOf(reportOf([finding({ key: text, message: text, file: text })]), { folder: '' });
  const row = summary.trimEnd().split('\n').at(-1);
  expect(row.split('|')).toHaveLength(6);
  expect(row.replace(/<code>([^<]*)<\/code>/g, '$1')).not.toMatch(/[<>[\]`*@]|:\/\//);
});

test('stays under the 1 MiB that GitHub accepts, whatever the findings', () => {
  const long = '<'.repeat(5000);
  const findings = manyFindings(10_000).map((each) => ({
    ...each,
    key: long + each.key,
    message: long,
    file: long,
  }));
  const summary = summaryOf(reportOf(findings), { folder: '' });
  expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024);
  expect(summary).toMatch(/And \d+ more/);
});
