import { gzipSync } from 'node:zlib';
import { MAX_REPORT_BYTES, MAX_REPORT_FINDINGS } from '@localens/engine/report';
import { describe, expect, test } from 'vitest';
import { sampleBetterI18nReport, sampleFinding, sampleReport } from '../testing/sampleReports.ts';
import { setUpTeam } from '../testing/setUpTeam.ts';
import { ORIGIN } from '../testing/testServer.ts';

const team = setUpTeam();
const GZIP = { 'content-encoding': 'gzip' };
const upload = (body, headers?) =>
  team.server.send('POST', team.reportsPath, { key: team.key, body, headers });
const read = async (path = '') =>
  (await team.server.send('GET', team.reportsPath + path, { key: team.key })).json;

test('a report is stored with its score, counts, commit, branch and findings', async () => {
  const { status, json } = await upload(sampleReport());
  expect(status).toBe(201);
  expect(json.url).toBe(`${ORIGIN}/orgs/${team.organization}/projects/web/reports/${json.id}`);
  expect(await read()).toMatchObject({
    items: [
      {
        id: json.id,
        score: 91,
        passed: false,
        branch: 'main',
        commit: 'c0ffee1',
        createdAt: expect.stringMatching(/Z$/),
      },
    ],
    nextCursor: null,
  });
  expect(await read(`/${json.id}`)).toMatchObject({
    categories: { coverage: 80, code: null },
    errors: 1,
    keys: 5,
    languages: sampleReport().languages,
    rules: [{ rule: 'missing-keys', category: 'coverage', errors: 1, warnings: 0, infos: 0 }],
    commitUrl: 'https://github.com/acme/web/commit/c0ffee1',
  });
  expect((await read(`/${json.id}/findings`)).items).toEqual([
    {
      ...sampleFinding('cart.title'),
      text: null,
      package: null,
      url: 'https://github.com/acme/web/blob/c0ffee1/apps/site/messages/de.json#L3',
    },
  ]);
});

test("a workspace's packages are stored with their own counts, and filter the findings", async () => {
  const { score, summary } = sampleReport();
  const { json } = await upload(
    sampleReport({
      packages: [
        {
          path: 'apps/admin',
          name: 'admin',
          score: { ...score, total: 100, passed: true },
          summary: { ...summary, errors: 0 },
        },
        { path: 'apps/web', score, summary },
      ],
      findings: [sampleFinding('cart.title', { package: 'apps/web' })],
    }),
  );
  expect((await read(`/${json.id}`)).packages).toMatchObject([
    { path: 'apps/admin', name: 'admin', score: 100, passed: true, errors: 0, rules: [] },
    { path: 'apps/web', name: null, score: 91, errors: 1, rules: [{ rule: 'missing-keys', errors: 1 }] },
  ]);
  expect((await read(`/${json.id}/findings?package=apps/web`)).total).toBe(1);
  expect((await read(`/${json.id}/findings?package=apps/admin`)).total).toBe(0);
});

test('retries, even at the same moment, store one report', async () => {
  const report = sampleReport();
  const responses = await Promise.all([upload(report), upload(report), upload(report)]);
  expect(responses.map(({ status }) => status).toSorted()).toEqual([200, 200, 201]);
  expect(new Set(responses.map(({ json }) => json.id)).size).toBe(1);
  await upload({ ...report, runId: 'another run' });
  expect((await read()).items).toHaveLength(2);
});

test('without a run id the same body is stored once, compressed or not', async () => {
  const report = sampleReport({ runId: undefined });
  await upload(report);
  expect((await upload(gzipSync(JSON.stringify(report)), GZIP)).json.duplicate).toBe(true);
});

test.for(['utf8', 'utf16le'])(
  'a report that PowerShell saved as %s with a mark is read',
  async (encoding) => {
    expect((await upload(Buffer.from(`\uFEFF${JSON.stringify(sampleReport())}`, encoding))).status).toBe(201);
  },
);

test('text that Postgres cannot store, and repeated fingerprints, lose no finding', async () => {
  const findings = [
    sampleFinding('a\0b\uD800'),
    sampleFinding("x'); --", { fingerprint: 'same' }),
    sampleFinding('y', { fingerprint: 'same' }),
  ];
  const { json } = await upload(sampleReport({ findings, git: { branch: 'a\0b' } }));
  expect((await read(`/${json.id}/findings`)).items.map(({ key }) => key)).toEqual([
    'a\uFFFDb\uFFFD',
    "x'); --",
    'y',
  ]);
});

test('a report may be dated in the past, but not in the future', async () => {
  await upload(sampleReport({ createdAt: '2020-02-03T04:05:06+01:00' }));
  await upload(sampleReport({ createdAt: '2999-01-01T00:00:00Z' }));
  const [future, past] = (await read()).items;
  expect(past.createdAt).toBe('2020-02-03T03:05:06.000Z');
  expect(Date.parse(future.createdAt)).toBeLessThanOrEqual(Date.now());
});

test('a report of 200,000 findings is stored whole, and can be searched and compared', async () => {
  const findings = Array.from({ length: 200_000 }, (_, index) => sampleFinding(`key.${index}`));
  const { json: large } = await upload(sampleReport({ findings }));
  expect((await read(`/${large.id}/findings?limit=1`)).total).toBe(200_000);
  expect((await read(`/${large.id}/findings?search=key.199999`)).total).toBe(1);

  const { json: smaller } = await upload(sampleReport({ findings: findings.slice(150_000) }));
  const fixed = await team.owner.trpc.reports.comparedFindings.query({
    ...team.ref,
    baseId: large.id,
    headId: smaller.id,
    change: 'fixed',
  });
  expect(fixed.total).toBe(150_000);
});

test.for([
  [
    'too many findings',
    () => sampleReport({ findings: Array.from({ length: MAX_REPORT_FINDINGS + 1 }, () => 0) }),
    {},
    413,
    /limit is 250000/,
  ],
  [
    'a declared size past the limit',
    () => sampleReport(),
    { 'content-length': String(MAX_REPORT_BYTES + 1) },
    413,
    /128 MiB/,
  ],
  ['an undeclared size past the limit', () => Buffer.alloc(MAX_REPORT_BYTES + 1, ' '), {}, 413, /128 MiB/],
  [
    'a size past the limit once unpacked',
    () => gzipSync(Buffer.alloc(MAX_REPORT_BYTES + 1, ' '), { level: 1 }),
    GZIP,
    413,
    /128 MiB/,
  ],
  ['cut-off JSON', () => Buffer.from('{"schemaVersion":'), {}, 400, /not JSON/],
  ['null', () => null, {}, 400, /expected object/],
  ['a false claim of gzip', () => sampleReport(), GZIP, 400, /not gzip/],
  ['another encoding', () => sampleReport(), { 'content-encoding': 'br' }, 415, /gzip/],
  [
    'a wrong field',
    () => sampleReport({ findings: [sampleFinding('a', { line: -1 })] }),
    {},
    400,
    /findings\[0\]\.line/,
  ],
])('%s is refused with the reason, and nothing is stored', async ([, body, headers, status, message]) => {
  expect(await upload(body(), headers)).toMatchObject({
    status,
    json: { error: { message: expect.stringMatching(message) } },
  });
  expect((await read()).items).toEqual([]);
});

describe("Better i18n's upload", () => {
  const send = (body, headers = { 'x-doctor-project': `${team.organization}/web` }) =>
    team.server.send('POST', '/api/doctor/report', { key: team.key, headers, body });

  test('keeps its score, gets our rule names, and is stored once', async () => {
    const report = sampleBetterI18nReport([
      {
        rule: 'missing-translations',
        category: 'Coverage',
        severity: 'error',
        key: 'cart.title',
        language: 'de',
      },
      { rule: 'orphan-keys', category: 'Performance', severity: 'warning', key: 'old' },
      { rule: 'jsx-text', category: 'Code', severity: 'warning', filePath: 'src/Cart.tsx', line: 7 },
      { rule: 'a-later-rule', category: 'Quality', severity: 'info' },
    ]);
    const { json } = await send(report);
    expect((await send(report)).json).toEqual({
      reportId: json.reportId,
      url: expect.stringContaining(json.reportId),
    });
    expect((await read()).items).toMatchObject([
      {
        source: 'better-i18n',
        score: 73,
        passed: true,
        threshold: 70,
        branch: 'main',
        categories: { structure: 88 },
      },
    ]);
    expect((await read(`/${json.reportId}/findings`)).items).toMatchObject([
      { rule: 'missing-keys', category: 'coverage', key: 'cart.title', locale: 'de', url: null },
      { rule: 'orphan-keys', category: 'structure' },
      {
        rule: 'hardcoded-jsx',
        category: 'code',
        url: 'https://github.com/acme/web/blob/c0ffee1/src/Cart.tsx#L7',
      },
      { rule: 'a-later-rule', category: 'quality' },
    ]);
  });

  test('says which header is missing', async () => {
    expect((await send(sampleBetterI18nReport(), {})).json.error.message).toContain('X-Doctor-Project');
  });
});
