import { expect, test } from 'vitest';
import { dropConnection, json, listener } from '../testing/listener.ts';
import { workstation } from '../testing/workstation.ts';

const ROUTE = 'GET /api/v1/projects/acme/web/glossary?limit=500';
const stored = (term, approved) => ({
  id: term,
  status: 'approved',
  term,
  translations: { de: { approved } },
});

async function run(config, { files, flags = [], server } = {}) {
  const { stdout, stderr, exitCode } = await workstation({
    'messages/en.json': { a: 'Open the folder', b: 'Your files', c: 'Ask Sparrow' },
    'messages/de.json': { a: 'Mappe öffnen', b: 'Deine Akten', c: 'Frag Spatz' },
    'localens.config.json': { library: 'next-intl', ...config },
    ...files,
  }).run(['qa', '-f', 'json', ...flags], server && { LOCALENS_API_URL: server.url, LOCALENS_API_KEY: 'key' });
  const { findings = [] } = JSON.parse(stdout || '{}');
  return { found: findings.map(({ rule, key }) => `${rule} ${key}`), stderr, exitCode };
}

test('checks the names, the terms and the file of the config', async () => {
  const glossary = {
    doNotTranslate: ['Sparrow'],
    terms: [{ term: 'folder', translations: { de: 'Ordner' } }],
    file: 'terms.csv',
  };
  const { found, stderr } = await run({ glossary }, { files: { 'terms.csv': 'en;de\nfile;Datei\n;Leer' } });
  expect(found).toEqual(['glossary-term a', 'glossary-term b', 'glossary-term c']);
  expect(stderr).toContain('terms.csv:3');
});

test('fails the gate once the project makes it an error', async () => {
  const config = { glossary: { doNotTranslate: ['Sparrow'] } };
  expect((await run(config, { flags: ['--ci'] })).exitCode).toBe(0);
  expect((await run({ ...config, rules: { 'glossary-term': 'error' } }, { flags: ['--ci'] })).exitCode).toBe(
    1,
  );
});

test.each([
  [{}, 'glossary.file'],
  [{ 'terms.csv': 'folder,Ordner' }, 'No column holds the terms'],
])('stops at a file that it cannot read: %j', async (files, cause) => {
  expect(await run({ glossary: { file: 'terms.csv' } }, { files })).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining(cause),
  });
});

test("checks every page of the server's terms, below the config's", async () => {
  const server = await listener({
    [ROUTE]: json(200, { items: [stored('folder', 'Ordner')], nextCursor: 'next' }),
    [`${ROUTE}&cursor=next`]: json(200, { items: [stored('file', 'Datei')], nextCursor: null }),
  });
  const glossary = { terms: [{ term: 'Folder', translations: { de: 'Mappe' } }] };
  expect((await run({ project: 'acme/web', glossary }, { server })).found).toEqual(['glossary-term b']);
});

test('goes on without a server that fails, and asks none when offline or unconnected', async () => {
  const server = await listener({ [ROUTE]: dropConnection });
  const glossary = { doNotTranslate: ['Sparrow'] };
  await run({ project: 'acme/web', glossary }, { server, flags: ['--offline'] });
  await run({ glossary }, { server });
  expect(server.requests).toEqual([]);
  expect(await run({ project: 'acme/web', glossary }, { server })).toEqual({
    found: ['glossary-term c'],
    stderr: expect.stringContaining('The glossary of acme/web was not checked.'),
    exitCode: 0,
  });
});
