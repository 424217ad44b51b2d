import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { runCommand } from '../../testing/instance.ts';

export const EN = '{\n\t"cart": {\n\t\t"title": "Cart",\n\t\t"pay": "Pay"\n\t},\n\t"old": "Old"\n}\n';
export const DE =
  '{\r\n  "cart": {\r\n    "title": "Korb",\r\n    "pay": "Zahlen"\r\n  },\r\n  "old": "\\u00c4lter"\r\n}';
const PAGE = `import { useTranslations } from 'next-intl';
export default function Page() {
  const t = useTranslations();
  return <button title={t('cart.title')}>{t('cart.pay')}</button>;
}
`;

/** A project on the server, and as many checkouts of one small app as a test asks for. */
export async function setUpShop(instance, name) {
  const project = `${name}/web`;
  const key = await instance.bootstrap({
    email: `${name}@example.com`,
    password: 'a long enough password',
    project,
  });

  async function call(method, path, body?) {
    const response = await fetch(`${instance.url}/api/v1/projects/${project}${path}`, {
      method,
      headers: { 'x-api-key': key, 'content-type': 'application/json' },
      body: body && JSON.stringify(body),
    });
    const answer = await response.json();
    expect(answer.error).toBeUndefined();
    return answer;
  }
  const strings = async () =>
    Object.fromEntries((await call('GET', '/strings')).items.map((it) => [it.path.join('.'), it]));
  const edit = async (path, locale, text) =>
    call('PUT', `/translations/${(await strings())[path].id}/${locale}`, { text });

  async function clone() {
    const cwd = mkdtempSync(join(instance.scratch, name));
    const read = (path) => readFileSync(join(cwd, path), 'utf8');
    const write = (path, text) => writeFileSync(join(cwd, path), text);
    const identity = [
      '-c',
      'user.name=Test',
      '-c',
      'user.email=test@example.com',
      '-c',
      'commit.gpgsign=false',
    ];
    const git = async (...args) => (await runCommand('git', [...identity, ...args], { cwd })).stdout;
    const run = (...args) => instance.cli(args, { cwd, env: { LOCALENS_API_KEY: key } });
    async function json(...args) {
      const { status, stdout, stderr } = await run(...args, '--format', 'json');
      expect(status, stderr).toBe(0);
      return JSON.parse(stdout);
    }

    mkdirSync(join(cwd, 'messages'));
    write('package.json', JSON.stringify({ dependencies: { 'next-intl': '4' } }));
    write('localens.config.json', JSON.stringify({ project }));
    write('messages/en.json', EN);
    write('messages/de.json', DE);
    write('page.tsx', PAGE);
    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Start']]) await git(...args);
    return {
      cwd,
      read,
      git,
      run,
      json,
      replace: (path, from, to) => write(path, read(path).replace(from, to)),
    };
  }

  return { call, strings, edit, clone };
}
