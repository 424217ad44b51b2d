import { expect, test } from 'vitest';
import { dropConnection, json, listener, refusal } from '../testing/listener.ts';
import { workstation } from '../testing/workstation.ts';

const LANGUAGES = 'GET /api/v1/projects/acme/web/languages';
const FILES = {
  'package.json': JSON.stringify({ dependencies: { 'next-intl': '4' } }),
  'messages/en.json': JSON.stringify({ title: 'Title' }),
  'page.tsx':
    "import { useTranslations } from 'next-intl';\nexport default () => useTranslations()('title');",
};

async function doctor(answer, args, key = 'lcl_key_test') {
  const { url, requests } = await listener({ [LANGUAGES]: answer });
  const result = await workstation(FILES).run(['doctor', '--ci', '-f', 'json', ...args], {
    LOCALENS_API_URL: url,
    LOCALENS_API_KEY: key,
  });
  return { ...result, requests, report: JSON.parse(result.stdout) };
}

test.each([
  ['no project', [], undefined],
  ['no key', ['-p', 'acme/web'], ''],
  ['--skip-sync', ['-p', 'acme/web', '--skip-sync'], undefined],
  ['--skip-code', ['-p', 'acme/web', '--skip-code'], undefined],
])('with %s, doctor makes no request', async (_, args, key) => {
  const { requests, report } = await doctor(dropConnection, args, key);
  expect([requests, report.sync]).toEqual([[], undefined]);
});

test.each([
  ['drops the connection', dropConnection],
  ['refuses the key', refusal(401, 'unauthorized', 'The key is unknown.')],
])('a server that %s is one notice, and changes neither score nor exit code', async (_, answer) => {
  const { exitCode, report, stderr, requests } = await doctor(answer, ['-p', 'acme/web']);
  expect([exitCode, report.score.total, report.sync.status, requests.length]).toEqual([
    0,
    100,
    'unavailable',
    1,
  ]);
  expect(stderr.match(/Sync skipped/g)).toHaveLength(1);
});

test('a project without keys is not worth a notice', async () => {
  const { report, stderr } = await doctor(json(200, { items: [], nextCursor: null }), ['-p', 'acme/web']);
  expect(report.sync).toEqual({ status: 'empty', project: 'acme/web' });
  expect(stderr).not.toContain('acme/web');
});
