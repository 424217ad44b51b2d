import { describe, expect, it } from 'vitest';
import { reportUploadSchema } from '../report/schema.ts';
import {
  doctor,
  type Files,
  findingsOf,
  I18NEXT,
  i18nextComponent,
  messagesFor,
  NEXT_INTL,
  nextIntlComponent,
} from '../testing/projects.ts';

const FAULTY: Files = {
  ...NEXT_INTL,
  'messages/en.json': { a: 'A {n}', b: 'B', c: 'C', d: 'D', old: 'Old' },
  'messages/de.json': { a: 'A', b: 'B', c: 'C', old: 'Alt' },
  'app/page.tsx': nextIntlComponent(
    `t('a', { n }); t('b'); t('c'); t('d'); return <p>Hello <b>Hello</b></p>;`,
  ),
};

describe('the score', () => {
  it('weighs the share of passed checks in each category', async () => {
    const { report } = await doctor(FAULTY);
    expect(report.score).toEqual({
      total: 85,
      passed: false,
      threshold: 80,
      categories: { coverage: 90, quality: 89, structure: 80, code: 67 },
    });
    expect(report.summary).toEqual({
      errors: 2,
      warnings: 3,
      infos: 0,
      files: 1,
      keys: 5,
      locales: 2,
      sourceLocale: 'en',
    });
  });

  it('shares the weight of skipped categories among the rest', async () => {
    const { report } = await doctor(FAULTY, { skipCode: true, skipHealth: true });
    expect(report.score).toMatchObject({
      total: 93,
      categories: { coverage: 90, quality: null, structure: 100, code: null },
    });
    expect(report.findings).toMatchObject([{ rule: 'missing-keys', key: 'd' }]);
  });

  it('passes with warnings, but not below the threshold', async () => {
    const config = {
      rules: { 'missing-keys': 'warning', 'placeholder-mismatch': 'off' },
      threshold: 95,
    } as const;
    expect((await doctor(FAULTY, { config })).report.score).toMatchObject({ total: 89, passed: false });
    expect((await doctor(FAULTY, { config, threshold: 89 })).report.score.passed).toBe(true);
  });

  it('is at most 99 with one fault among a thousand, and 100 if that is an info', async () => {
    const keys = Array.from({ length: 1000 }, (_, n) => `k${n}`);
    const files = {
      ...NEXT_INTL,
      'messages/en.json': messagesFor(keys),
      'messages/de.json': messagesFor(keys.slice(1)),
    };
    expect((await doctor(files)).report.score).toMatchObject({ total: 99, categories: { coverage: 99 } });
    const config = { 'localens.config.json': { rules: { 'missing-keys': 'info' } } };
    expect((await doctor({ ...files, ...config })).report.score).toMatchObject({ total: 100, passed: true });
  });
});

it('gives unique fingerprints that survive moved lines', async () => {
  const fingerprintsOf = async (files: Files) =>
    (await doctor(files)).report.findings.map((finding) => finding.fingerprint);
  const before = await fingerprintsOf(FAULTY);
  expect(new Set(before).size).toBe(5);
  expect(
    await fingerprintsOf({ ...FAULTY, 'app/page.tsx': `\n\n${FAULTY['app/page.tsx'] as string}` }),
  ).toEqual(before);
});

it('returns a report that the server accepts unchanged', async () => {
  const { report } = await doctor(FAULTY);
  expect(reportUploadSchema.parse(report)).toEqual(report);
});

it('reports each phase to its end', async () => {
  const finished: string[] = [];
  await doctor(FAULTY, { onProgress: ({ phase, done, total }) => done === total && finished.push(phase) });
  expect(finished).toEqual(['discover', 'scan', 'catalogs', 'rules']);
});

it.each([
  { base: NEXT_INTL, component: nextIntlComponent, name: '{name}', other: '{nom}' },
  { base: I18NEXT, component: i18nextComponent, name: '{{name}}', other: '{{nom}}' },
])('finds every planted fault and nothing else with $name', async ({ base, component, name, other }) => {
  const files: Files = { ...base };
  const catalogs: Record<string, Record<string, object>> = { en: {}, de: {}, ja: {} };
  const planted: string[] = [];
  for (let n = 0; n < 60; n++) {
    const id = `part${n}`;
    const plant = (every: number, finding: string) => n % every === 0 && planted.push(finding) > 0;
    const shared = { state: { on: 'On', off: 'Off' } };
    catalogs.en![id] = { ...shared, title: 'Title', hello: `Hi ${name}` };
    catalogs.de![id] = {
      ...shared,
      title: plant(3, `error missing-keys de ${id}.title`) ? undefined : 'Titel',
      hello: `Hallo ${plant(4, `error placeholder-mismatch de ${id}.hello`) ? other : name}`,
    };
    catalogs.ja![id] = {
      ...shared,
      title: plant(5, `error empty-translation ja ${id}.title`) ? '' : '題名',
      hello: `${name}さん`,
    };
    if (plant(7, `warning orphan-keys en ${id}.old`))
      for (const catalog of Object.values(catalogs)) Object.assign(catalog[id]!, { old: 'Old' });
    files[`src/${id}.tsx`] = component(`return <div className="grid gap-2">
      {t('${id}.title')} {t('${id}.hello', { name: props.name })} {t(\`${id}.state.\${props.state}\`)}
      ${plant(6, `error missing-keys en ${id}.gone`) ? `{t('${id}.gone')}` : ''}
      ${plant(8, `warning hardcoded-jsx Row ${n}`) ? `<p>Row ${n}</p>` : ''}</div>;`);
  }
  for (const [locale, messages] of Object.entries(catalogs)) files[`locales/${locale}.json`] = messages;
  expect(await findingsOf(files)).toEqual(planted.toSorted());
});

it('names a source file that nests too deeply, and reads the others', async () => {
  const deep = `export const label = ${'a ? `Hi, ${b}` : // one\n'.repeat(10_000)}c;`;
  const { notes, report } = await doctor({ ...FAULTY, 'app/labels.ts': deep });
  expect(notes.filter(({ level }) => level === 'notice')).toMatchObject([
    { message: 'The file was not scanned: it nests too deeply.', file: 'app/labels.ts' },
  ]);
  expect(report.findings).toEqual((await doctor(FAULTY)).report.findings);
});
