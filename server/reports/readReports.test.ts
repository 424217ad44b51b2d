import { expect, test } from 'vitest';
import { sampleFinding, sampleReport } from '../testing/sampleReports.ts';
import { expectRefusal, setUpTeam } from '../testing/setUpTeam.ts';

const DAY = 24 * 60 * 60 * 1000;

const team = setUpTeam();
const query = (name, input = {}) => team.developer.trpc.reports[name].query({ ...team.ref, ...input });
const daysAgo = (days) => new Date(Date.now() - days * DAY).toISOString();
const keysOf = ({ items }) => items.map(({ key }) => key);
const idsOf = (reports) => reports.map(({ id }) => id);

async function upload(changes) {
  return (await team.server.send('POST', team.reportsPath, { key: team.key, body: sampleReport(changes) }))
    .json.id;
}

test('paging visits every report once, also those of the same instant', async () => {
  const createdAt = daysAgo(1);
  const ids = await Promise.all(Array.from({ length: 5 }, () => upload({ createdAt })));
  const seen = [];
  let cursor;
  do {
    const page = await query('list', { limit: 2, cursor });
    seen.push(...idsOf(page.items));
    cursor = page.nextCursor;
  } while (cursor);
  expect(seen).toEqual(ids.toSorted().toReversed());
  await expectRefusal(query('list', { cursor: 'nonsense' }), 'invalid_input');
});

test('lists, trends and the previous report keep to a branch and a period', async () => {
  const old = await upload({ createdAt: daysAgo(40) });
  const feature = await upload({ createdAt: daysAgo(2), git: { branch: 'feature' } });
  const recent = await upload({ createdAt: daysAgo(3) });

  expect(idsOf((await query('list', { branch: 'main' })).items)).toEqual([recent, old]);
  expect(idsOf(await query('trend', { branch: 'main' }))).toEqual([old, recent]);
  expect(idsOf(await query('trend', { days: 30 }))).toEqual([recent, feature]);
  expect((await query('get', { id: recent })).previous.id).toBe(old);
  expect((await query('get', { id: feature })).previous).toBeNull();
  expect(await query('branches')).toEqual([
    { name: 'main', reports: 2, isDefault: true },
    { name: 'feature', reports: 1, isDefault: false },
  ]);
});

test("a trend too long to draw shows each day's last report", async () => {
  const times = Array.from({ length: 501 }, (_, index) =>
    new Date(Date.UTC(2025, 0, 1 + (index % 2), 0, index)).toISOString(),
  );
  await Promise.all(times.map((createdAt) => upload({ createdAt, findings: [] })));
  expect((await query('trend')).map(({ createdAt }) => createdAt)).toEqual([times[500], times[499]]);
});

test('findings come worst first, and are filtered, searched and paged', async () => {
  const id = await upload({
    findings: [
      sampleFinding('Übersicht', {
        rule: 'orphan-keys',
        category: 'structure',
        severity: 'warning',
        locale: 'en',
      }),
      sampleFinding('sale_50%'),
      sampleFinding('sale.500'),
    ],
  });
  const find = async (filter) => keysOf(await query('findings', { id, ...filter }));
  expect(await find({})).toEqual(['sale.500', 'sale_50%', 'Übersicht']);
  for (const filter of [
    { category: 'structure' },
    { rule: 'orphan-keys' },
    { severity: 'warning' },
    { locale: 'en' },
    { search: 'üBER' },
  ]) {
    expect(await find(filter)).toEqual(['Übersicht']);
  }
  expect(await find({ search: '_50%' })).toEqual(['sale_50%']);
  expect(await find({ search: '\\\0' })).toEqual([]);
  expect(await query('findings', { id, limit: 2 })).toMatchObject({ total: 3, nextCursor: '2' });
  expect(await query('findings', { id, limit: 2, cursor: '2' })).toMatchObject({
    items: [{ key: 'Übersicht' }],
    nextCursor: null,
  });
});

const inLanguages = (key, locales, changes = {}) =>
  locales.map((locale) =>
    sampleFinding(key, { locale, file: `${locale}.json`, fingerprint: undefined, ...changes }),
  );
const rowsOf = ({ items }) =>
  items.map(({ key, locale, others }) => [key, locale, ...others.map((it) => it.locale)]);

test("a key's fault in several languages is one row, and REST lists each", async () => {
  const hardcoded = { rule: 'hardcoded-jsx', category: 'code', severity: 'info', fingerprint: undefined };
  const id = await upload({
    findings: [
      ...inLanguages('b', ['de', 'fr']),
      ...inLanguages('a', ['pl', 'de', 'fr']),
      ...inLanguages('a', ['ja'], { severity: 'warning' }),
      ...['Save', 'Open'].map((text) => sampleFinding(undefined, { ...hardcoded, text, locale: undefined })),
    ],
  });
  const all = await query('findings', { id });
  expect([all.rows, all.total]).toEqual([5, 8]);
  expect(rowsOf(all)).toEqual([
    ['a', 'de', 'fr', 'pl'],
    ['b', 'de', 'fr'],
    ['a', 'ja'],
    [null, null],
    [null, null],
  ]);
  expect(rowsOf(await query('findings', { id, locale: 'fr' }))).toEqual([
    ['a', 'fr'],
    ['b', 'fr'],
  ]);
  const second = await query('findings', { id, limit: 1, cursor: '1' });
  expect([rowsOf(second), second.nextCursor]).toEqual([[['b', 'de', 'fr']], '2']);

  const path = `${team.reportsPath}/${id}/findings`;
  expect((await team.server.send('GET', path, { key: team.key })).json.items).toHaveLength(8);
});

test('a row lists 200 languages, and counts the rest', async () => {
  const locales = Array.from({ length: 205 }, (_, n) => `x-${n}`);
  const id = await upload({ findings: [...inLanguages('a', locales), ...inLanguages('b', ['de'])] });
  const { items } = await query('findings', { id });
  expect(items.map(({ others, otherCount }) => [others.length, otherCount])).toEqual([
    [199, 204],
    [0, 0],
  ]);
});

test('a comparison folds only the languages that changed', async () => {
  const baseId = await upload({ findings: inLanguages('a', ['fr']) });
  const headId = await upload({ findings: inLanguages('a', ['de', 'fr', 'pl']) });
  expect(rowsOf(await query('comparedFindings', { baseId, headId, change: 'new' }))).toEqual([
    ['a', 'de', 'pl'],
  ]);
});

test("the project's repository address wins over the uploaded one", async () => {
  const id = await upload({});
  await team.owner.trpc.projects.update.mutate({ ...team.ref, repositoryUrl: 'gitlab.com/acme/moved' });
  expect((await query('findings', { id })).items[0].url).toBe(
    'https://gitlab.com/acme/moved/-/blob/c0ffee1/apps/site/messages/de.json#L3',
  );
});

test.for([
  ['with', {}],
  ['without', { fingerprint: undefined }],
])('comparing uploads %s fingerprints finds what is new, fixed and only moved', async ([, extra]) => {
  const baseId = await upload({ findings: [sampleFinding('fixed', extra), sampleFinding('moved', extra)] });
  const headId = await upload({
    git: { branch: 'feature' },
    findings: [
      sampleFinding('moved', { ...extra, line: 90 }),
      sampleFinding('new.a', extra),
      sampleFinding('new.b', extra),
    ],
  });
  expect(await query('compare', { base: { branch: 'main' }, head: { id: headId } })).toMatchObject({
    base: { id: baseId },
    counts: { new: 2, fixed: 1, unchanged: 1 },
    rules: [{ rule: 'missing-keys', category: 'coverage', new: 2, fixed: 1, unchanged: 1 }],
  });
  const changed = (change) => query('comparedFindings', { baseId, headId, change });
  expect(keysOf(await changed('new'))).toEqual(['new.a', 'new.b']);
  expect(keysOf(await changed('fixed'))).toEqual(['fixed']);
  expect((await changed('unchanged')).items).toMatchObject([{ key: 'moved', line: 90 }]);
});

test('an unknown report or branch is named as such', async () => {
  await expectRefusal(query('get', { id: 'not-an-id' }), 'not_found');
  await expectRefusal(
    query('compare', { base: { branch: 'none' }, head: { branch: 'none' } }),
    'no_report_on_branch',
  );
});
