import { type ChildProcess, execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { reportUploadSchema } from '@localens/engine/report/schema';
import { pino } from 'pino';
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from 'vitest';
import { allowedHostsField } from '../network/allowedHosts.ts';
import { analyzeRepository, type RepositoryOptions } from './analyzeRepository.ts';
import { removeStaleClones } from './cloneFolders.ts';
import type { RepositoryProgress } from './RepositoryProgress.ts';
import { type GitServer, startGitServer } from './testing/startGitServer.ts';

const TOKEN = 'secret-0123456789';
const APP = {
  'package.json': { name: 'shop', dependencies: { next: '16', 'next-intl': '4' } },
  'messages/en.json': { title: 'Your basket', pay: 'Pay now' },
  'messages/de.json': { title: 'Ihr Warenkorb' },
  'app/page.tsx': `import { useTranslations } from 'next-intl';
export default function Page() { const t = useTranslations(); return <h1 title={t('pay')}>{t('title')}</h1>; }`,
};
const within = (folder: string) =>
  Object.fromEntries(Object.entries(APP).map(([path, file]) => [`${folder}/${path}`, file]));

const dataDir = mkdtempSync(join(tmpdir(), 'localens-clones-'));
const clones = join(dataDir, 'clones');
const programs: ChildProcess[] = [];
const noteProgram = (event: unknown) => programs.push((event as { process: ChildProcess }).process);
let git: GitServer;
let other: GitServer;
let shop: { url: string; commit: string };
let secret: { url: string; commit: string };

function analyze(options: Partial<RepositoryOptions>, allowed = [git, other]) {
  const allowedHosts = allowedHostsField.parse(allowed.map(({ host }) => host).join());
  return analyzeRepository(
    { config: { dataDir, allowedHosts }, log: pino({ level: 'silent' }) },
    { url: shop.url, signal: new AbortController().signal, ...options },
  );
}

const failureOf = (...args: Parameters<typeof analyze>) =>
  analyze(...args).then(
    () => 'no failure',
    (error) => [error.reason ?? error, error.detail].filter(Boolean).join(': '),
  );

/** Stops an analysis once its clone is whole, for tests that need no engine. */
async function expectClone(options: Partial<RepositoryOptions>) {
  const cancel = new AbortController();
  const onProgress = ({ phase, done, total }: RepositoryProgress) =>
    phase === 'cloning' && total > 0 && done === total && cancel.abort('cloned');
  expect(await failureOf({ ...options, signal: cancel.signal, onProgress })).toBe('cloned');
}

beforeAll(async () => {
  [git, other] = await Promise.all([startGitServer(), startGitServer()]);
  git.publish('acme/shop', { 'README.md': 'First' }, { branch: 'trunk' });
  shop = git.publish('acme/shop', APP, { branch: 'trunk' });
  secret = git.publish('acme/secret', APP, { token: TOKEN });
  subscribe('child_process', noteProgram);
});

afterEach(() => {
  vi.unstubAllEnvs();
  git.intercept = other.intercept = undefined;
  git.requests.length = other.requests.length = 0;
  const running = programs
    .splice(0)
    .filter(
      ({ pid, exitCode, signalCode, spawnargs }) =>
        pid && exitCode === null && !signalCode && !spawnargs.includes('http-backend'),
    );
  const left = [
    ...running.map(({ spawnargs }) => spawnargs.join(' ')),
    ...(existsSync(clones) ? readdirSync(clones) : []),
  ];
  if (left.length > 0) throw new Error(`Left behind: ${left.join(', ')}`);
});

afterAll(async () => {
  unsubscribe('child_process', noteProgram);
  await Promise.all([git.close(), other.close()]);
  rmSync(dataDir, { recursive: true });
});

describe('a repository', () => {
  it('gives its stack, its wording and a report on the last commit of its default branch', async () => {
    const progress: RepositoryProgress[] = [];
    const { stack, documents, report, ...rest } = await analyze({
      onProgress: (step) => progress.push(step),
    });
    expect(rest).toEqual({ sourceLocale: 'en', commit: shop.commit, branch: 'trunk', folder: '' });
    expect(stack.frameworks).toEqual(['Next.js', 'React']);
    expect(documents[0]?.blocks[0]).toMatchObject({
      text: 'Your basket',
      translations: { de: 'Ihr Warenkorb' },
    });
    expect(reportUploadSchema.parse(report)).toMatchObject({
      git: { commit: shop.commit, branch: 'trunk', remoteUrl: shop.url },
      findings: [{ rule: 'missing-keys', locale: 'de', key: 'pay' }],
    });
    const phases = [...new Set(progress.map(({ phase }) => phase))];
    expect(phases).toEqual(['connecting', 'cloning', 'scanning', 'reading', 'checking']);
    // One commit, three folders and four files, so nothing of the first commit.
    expect(progress).toContainEqual({ phase: 'cloning', done: 8, total: 8 });
  });

  it('is fetched at a tag or a commit', async () => {
    execFileSync('git', [
      '--git-dir',
      join(git.root, 'acme/shop'),
      'update-ref',
      'refs/tags/v1',
      shop.commit,
    ]);
    await expectClone({ branch: 'v1' });
    await expectClone({ url: `${shop.url}/tree/${shop.commit}` });
  });

  it("runs nothing of its own or of the machine's git config, and follows no link out of itself", async () => {
    const mark = join(dataDir, 'mark');
    const script = { mode: '100755', content: `#!/bin/sh\ntouch ${mark}\ncat\n` };
    const code = `require('node:fs').writeFileSync(${JSON.stringify(mark)}, '');`;
    const home = join(dataDir, 'home');
    const hook = join(home, 'hooks', 'reference-transaction');
    const settings = `[core]\nhooksPath = ${home}/hooks\nfsmonitor = ${hook}\n[filter "mark"]\nsmudge = ${hook}
[credential]\nhelper = ${hook}\n[url "http://${other.host}/"]\ninsteadOf = http://${git.host}/\n`;
    mkdirSync(join(home, 'hooks'), { recursive: true });
    writeFileSync(hook, script.content, { mode: 0o755 });
    writeFileSync(join(home, '.gitconfig'), settings);
    writeFileSync(join(home, 'outside.json'), '{"title": "From the server"}');
    const { url } = git.publish('acme/marks', {
      ...APP,
      'package.json': { ...APP['package.json'], scripts: { prepare: `touch ${mark}` } },
      'i18n.config.js': code,
      'next.config.js': code,
      'hooks/post-checkout': script,
      'hooks/reference-transaction': script,
      config: settings,
      '.gitattributes': '* filter=mark\n*.json filter=lfs\n',
      '.lfsconfig': `[lfs]\nurl = http://${other.host}/lfs\n`,
      '.gitmodules': `[submodule "inner"]\npath = inner\nurl = http://${other.host}/inner\n`,
      inner: { mode: '160000', content: shop.commit },
      'messages/fr.json': { mode: '120000', content: join(home, 'outside.json') },
      'messages/it.json': { mode: '120000', content: '../../../home/outside.json' },
      'messages/es.json': { mode: '120000', content: 'es.json' },
      'messages/de-AT.json': { mode: '120000', content: 'de.json' },
    });
    vi.stubEnv('HOME', home);
    vi.stubEnv('GIT_CONFIG_SYSTEM', join(home, '.gitconfig'));
    vi.stubEnv('GIT_TEMPLATE_DIR', home);

    expect((await analyze({ url })).stack.locales).toEqual(['en', 'de', 'de-AT']);
    expect([existsSync(mark), other.requests]).toEqual([false, []]);
  });
});

describe('a token', () => {
  it('opens the branch and folder of a private page, and shows in no argument, file or result', async () => {
    const { commit } = git.publish('acme/secret', within('apps/web'), { branch: 'release/2' });
    const seen: string[] = [];
    const onProgress = ({ phase }: RepositoryProgress) => {
      if (phase !== 'checking') return;
      for (const entry of readdirSync(clones, { recursive: true, withFileTypes: true }))
        if (entry.isFile()) seen.push(readFileSync(join(entry.parentPath, entry.name), 'latin1'));
    };
    const result = await analyze({
      url: `${secret.url}/tree/release/2/apps/web`,
      token: ` ${TOKEN}\n`,
      onProgress,
    });
    expect(result.report?.git).toMatchObject({ commit, branch: 'release/2', directory: 'apps/web' });
    expect(result.report?.findings[0]?.file).toBe('messages/de.json');
    expect(result.documents[0]?.source).toBe('apps/web/messages/en.json');
    const everything = [
      ...seen,
      JSON.stringify(result),
      ...programs.flatMap((program) => program.spawnargs),
    ].join();
    expect(everything).toMatch(/bare = true.*--depth=1/s);
    expect(everything).not.toContain(TOKEN);
    expect(everything).not.toContain(btoa(`oauth2:${TOKEN}`));
  });

  it('is not sent to a public repository', async () => {
    await expectClone({ token: TOKEN });
    expect(git.requests.filter(({ authorization }) => authorization)).toEqual([]);
  });

  it('follows a repository that was renamed', async () => {
    git.intercept = ({ url = '' }, response) =>
      url.includes('/old/') && response.writeHead(301, { location: url.replace('/old/', '/secret/') }).end();
    await expectClone({ url: `http://me:${TOKEN}@${git.host}/acme/old` });
  });

  it.each(['the first request', 'a request of git'])(
    'stays behind when %s is sent elsewhere',
    async (which) => {
      const moved = other.publish('acme/secret', APP, { token: TOKEN });
      git.intercept = ({ url, headers }, response) =>
        headers.authorization &&
        (which === 'the first request' || !headers['user-agent']?.includes('Localens')) &&
        response.writeHead(302, { location: `http://${other.host}${url}` }).end();
      const failure = await failureOf({ url: secret.url, token: TOKEN });
      expect(failure).toMatch(
        which === 'the first request' ? `not_found: ${moved.url}` : /^unreachable.*302/,
      );
      expect(other.requests.filter(({ authorization }) => authorization)).toEqual([]);
    },
  );
});

describe('a failure says', () => {
  it('that a repository is missing or private, or that its token is refused', async () => {
    expect(await failureOf({ url: secret.url })).toBe('not_found');
    expect(await failureOf({ url: `${shop.url}s`, token: TOKEN })).toBe('not_found');
    expect(await failureOf({ url: secret.url, token: 'expired' })).toBe('token_refused');
    git.intercept = (_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end('Welcome');
    expect(await failureOf({})).toBe('not_found');
  });

  it('that a token may list a repository and not fetch it', async () => {
    git.intercept = ({ method }, response) => method === 'POST' && response.writeHead(403).end();
    expect(await failureOf({ url: secret.url, token: TOKEN })).toBe('token_refused');
  });

  it('which branch, commit or folder is missing', async () => {
    expect(await failureOf({ branch: '--all' })).toBe('branch_not_found: --all');
    expect(await failureOf({ branch: 'a'.repeat(40) })).toBe(`branch_not_found: ${'a'.repeat(40)}`);
    expect(await failureOf({ folder: './apps/web/' })).toBe('folder_not_found: apps/web');
  });

  it('that a repository is empty', async () => {
    expect(await failureOf(git.publish('acme/new', null))).toBe('empty');
    expect(await failureOf(git.publish('acme/new', {}))).toBe('empty');
  });

  it('what is wrong in its config', async () => {
    const { url } = git.publish('acme/config', { ...APP, 'localens.config.json': { threshold: 'high' } });
    expect(await failureOf({ url })).toMatch(/^invalid_config: .*threshold/s);
  });

  it('which limit it is past', async () => {
    const { url } = git.publish('acme/large', { ...APP, 'photo.jpg': randomBytes(2 ** 18) });
    expect(await failureOf({ url, limits: { downloadBytes: 2 ** 17 } })).toBe('too_large: > 0.13 MB');
    expect(await failureOf({ url, limits: { contentBytes: 2 ** 18 } })).toBe('too_large: > 0.25 MB unpacked');
    expect(await failureOf({ url, limits: { files: 5 } })).toBe('too_large: > 5 files');
    expect(await failureOf({ limits: { memoryBytes: 40 * 2 ** 20 } })).toBe('too_large: > 40 MB RAM');
    expect(await failureOf({ limits: { studySeconds: 0.01 } })).toBe('too_slow: 0.01 s');
    git.intercept = ({ method }) => method === 'POST';
    expect(await failureOf({ limits: { cloneSeconds: 0.2 } })).toBe('too_slow: 0.2 s');
  });

  it('that an address is private, also after a redirect', async () => {
    expect(await failureOf({}, [other])).toBe(`private_address: ${git.host}`);
    expect(git.requests).toEqual([]);
    git.intercept = ({ url }, response) =>
      response.writeHead(302, { location: `http://${other.host}${url}` }).end();
    expect(await failureOf({}, [git])).toBe(`private_address: ${other.host}`);
    expect(other.requests).toEqual([]);
  });

  it('that the host is in trouble', async () => {
    git.intercept = (_, response) => response.writeHead(503).end();
    expect(await failureOf({})).toBe(`unreachable: ${git.host}: HTTP 503`);
    git.intercept = ({ url = '' }, response) => response.writeHead(302, { location: url }).end();
    expect(await failureOf({})).toBe(`unreachable: ${git.host}: too many redirects`);
    git.intercept = ({ method }, response) => method === 'POST' && response.destroy();
    expect(await failureOf({})).toMatch(/^unreachable: ./);
  });

  it('that git is missing', async () => {
    vi.stubEnv('PATH', dataDir);
    expect(await failureOf({})).toBe('git_missing');
  });

  it("that the engine's process died", async () => {
    const onProgress = ({ phase }: RepositoryProgress) =>
      phase === 'scanning' && programs.at(-1)?.kill('SIGKILL');
    expect(await failureOf({ onProgress })).toBe('unreadable: SIGKILL');
  });
});

it('stops when it is cancelled, while git waits or the engine runs', async () => {
  const reading = new AbortController();
  const onProgress = ({ phase }: RepositoryProgress) => phase === 'scanning' && reading.abort('cancelled');
  expect(await failureOf({ signal: reading.signal, onProgress })).toBe('cancelled');

  const waiting = new AbortController();
  git.intercept = ({ method }) => method === 'POST' && (waiting.abort('cancelled'), true);
  expect(await failureOf({ signal: waiting.signal })).toBe('cancelled');
});

it('removes the clone of a process that died, and not one in use', async () => {
  for (const name of ['dead', 'busy']) mkdirSync(join(clones, name, 'objects'), { recursive: true });
  const earlier = new Date(Date.now() - 10 * 60_000);
  utimesSync(join(clones, 'dead'), earlier, earlier);
  await removeStaleClones(dataDir);
  expect(readdirSync(clones)).toEqual(['busy']);
  rmSync(join(clones, 'busy'), { recursive: true });
});
