import { execFileSync, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { openClient } from '#db/client.ts';
import { leasePostgres } from '#db/embedded/leasePostgres.ts';
import { admitBrowserRequest } from '../access/admitBrowserRequest.ts';
import { CLIENT_ADDRESS_HEADER } from '../access/clientAddress.ts';
import { refusePageBody } from '../limits/refusePageBody.ts';
import { readConfig } from '../process/config.ts';
import { createHttpServer } from '../process/createHttpServer.ts';
import { loadStoredSecrets } from '../process/storedSecrets.ts';
import { NONCE_HEADER } from './nonceHeader.ts';

const PUBLIC = 'https://localens.test';

const echoHeaders = (request, response) => response.end(JSON.stringify(request.headers));

async function serve(settings = {}) {
  const http = createHttpServer(readConfig(settings));
  await once(http.server.listen(0, '127.0.0.1'), 'listening');
  const { port } = http.server.address();
  onTestFinished(() => void http.server.close());
  http.serve({ web: echoHeaders, cdn: echoHeaders });
  return async (path, headers) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { headers });
    return { sent: Object.fromEntries(response.headers), received: await response.json() };
  };
}

const scriptsOf = ({ sent }) => /script-src ([^;]+)/.exec(sent['content-security-policy'])[1];

describe('headers', () => {
  test('a page runs only scripts with a nonce that is new each time, and that no caller chooses', async () => {
    const get = await serve();
    const page = await get('/en', {
      [NONCE_HEADER]: 'mine',
      'content-security-policy': "script-src 'nonce-mine'",
    });
    const nonce = page.received[NONCE_HEADER];
    expect(Buffer.from(nonce, 'base64')).toHaveLength(16);
    expect(scriptsOf(page)).toBe(`'nonce-${nonce}' 'strict-dynamic'`);
    expect(page.received['content-security-policy']).toBe(page.sent['content-security-policy']);
    expect(scriptsOf(await get('/en'))).not.toContain(nonce);

    vi.stubEnv('NODE_ENV', 'development');
    expect(scriptsOf(await get('/en'))).toContain("'unsafe-eval'");
  });

  test('all but the CDN refuses frames, sniffing and a referrer with a path', async () => {
    const get = await serve();
    for (const path of ['/invite/token', '/api/v1/me', '/downloads/localens-cli.tgz']) {
      expect((await get(path)).sent).toMatchObject({
        'content-security-policy': expect.stringContaining("frame-ancestors 'none'"),
        'x-content-type-options': 'nosniff',
        'referrer-policy': 'strict-origin',
      });
    }
    expect((await get('/api/v1/me')).sent['content-security-policy']).toMatch(
      /^default-src 'none'.*sandbox$/,
    );
    expect((await get('/cdn/acme/web/manifest.json')).sent).not.toHaveProperty('content-security-policy');
  });

  test('only a server with an https address insists on it', async () => {
    const [plain, secure] = [await serve(), await serve({ LOCALENS_URL: PUBLIC })];
    expect((await plain('/', { 'x-forwarded-proto': 'https' })).sent).not.toHaveProperty(
      'strict-transport-security',
    );
    expect((await secure('/')).sent['strict-transport-security']).toBe('max-age=31536000');
  });

  test.for([
    ['false', '192.0.2.1', '127.0.0.1'],
    ['true', '192.0.2.9, 192.0.2.1', '192.0.2.1'],
    ['true', '192.0.2.1:50123', '192.0.2.1'],
    ['true', '[2001:db8::1]:50123', '2001:db8::1'],
    ['true', '2001:db8::1', '2001:db8::1'],
    ['true', 'unknown', '127.0.0.1'],
  ])('trusting the proxy: %s, "%s" comes from %s', async ([trust, forwarded, address]) => {
    const get = await serve({ LOCALENS_TRUST_PROXY: trust });
    const { received } = await get('/', {
      'x-forwarded-for': forwarded,
      [CLIENT_ADDRESS_HEADER]: '192.0.2.7',
    });
    expect(received[CLIENT_ADDRESS_HEADER]).toBe(address);
  });
});

test('a page takes a small form, and no upload of a declared or an unknown length', async () => {
  const server = createServer((request, response) => refusePageBody(request, response) || response.end());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const post = async (path, body) =>
    (
      await fetch(`http://127.0.0.1:${server.address().port}${path}`, {
        method: 'POST',
        body,
        duplex: 'half',
      })
    ).status;
  const upload = 'x'.repeat(65 * 1024);
  expect(await post('/en/sign-in', 'email=a')).toBe(200);
  expect(await post('/en/sign-in', upload)).toBe(413);
  expect(await post('/en/sign-in', new Blob(['x']).stream())).toBe(413);
  expect(await post('/api/v1/projects', upload)).toBe(200);
});

describe('a request with cookies', () => {
  function admit(headers, method = 'POST') {
    const request = new Request(`${PUBLIC}/api/trpc/x`, {
      method,
      headers: { host: 'localens.test', ...headers },
    });
    return admitBrowserRequest(readConfig({ LOCALENS_URL: PUBLIC }), request);
  }

  test.for([
    ['our page', { origin: PUBLIC }],
    ['our page, through a proxy that rewrites Host', { origin: PUBLIC, host: '127.0.0.1:3000' }],
    ['our page under a second name', { origin: 'https://second.test', host: 'second.test' }],
    ['a program', {}],
  ])('is admitted from %s', async ([, headers]) => {
    await expect(admit(headers)).resolves.toBeInstanceOf(Request);
  });

  test.for([
    ['a sibling subdomain', { origin: 'https://blog.localens.test' }],
    ['another port', { origin: `${PUBLIC}:8443` }],
    ['our name without TLS', { origin: 'http://localens.test' }],
    ['a sandboxed frame', { origin: 'null' }],
    ['a site that a header names as ours', { origin: 'https://a.test', 'x-forwarded-host': 'a.test' }],
    ['a link on another site', { 'sec-fetch-site': 'cross-site' }, 'GET'],
    ['an image on a sibling subdomain', { 'sec-fetch-site': 'same-site' }, 'GET'],
  ])('is refused from %s', async ([, headers, method]) => {
    await expect(admit(headers, method)).rejects.toMatchObject({ reason: 'wrong_origin' });
  });
});

const modeOf = (path) => statSync(path).mode & 0o777;

describe('the embedded database, in a data folder that was open to all', () => {
  const dataDir = mkdtempSync(join(tmpdir(), 'localens-open-'));
  const [folder, secrets] = [join(dataDir, 'postgres'), join(dataDir, 'secrets.json')];
  let password, lease, client;

  beforeAll(async () => {
    await loadStoredSecrets(dataDir);
    chmodSync(dataDir, 0o777);
    chmodSync(secrets, 0o666);
    password = (await loadStoredSecrets(dataDir)).postgresPassword;
    // Whatever is in our environment must not reach Postgres's.
    vi.stubEnv('DATABASE_URL', `postgres://localens:${password}@127.0.0.1/postgres`);
    lease = await leasePostgres({ folder, password });
    client = openClient(lease.url, { max: 1 });
  });
  afterAll(async () => {
    await client.end();
    await lease.release();
    rmSync(dataDir, { recursive: true });
  });

  test('has files that only its owner reads, in a folder where others replace nothing', () => {
    expect([dataDir, secrets, folder].map(modeOf)).toEqual([0o775, 0o600, 0o700]);
    expect(readdirSync(dataDir).toSorted()).toEqual(['postgres', 'secrets.json']);
  });

  test('listens on loopback alone, has no socket file, and asks everyone for the password', async () => {
    const [settings] = await client`
      select current_setting('listen_addresses') as addresses, current_setting('unix_socket_directories') as sockets,
        (select array_agg(distinct auth_method) from pg_hba_file_rules) as methods`;
    expect(settings).toEqual({ addresses: '127.0.0.1', sockets: '', methods: ['scram-sha-256'] });
  });

  test.runIf(process.platform === 'linux')(
    'keeps the password out of its command line, environment and files',
    () => {
      const [pid] = readFileSync(join(folder, 'postmaster.pid'), 'utf8').split('\n');
      const { uid, gid } = statSync(folder);
      const seen = execFileSync('cat', [`/proc/${pid}/cmdline`, `/proc/${pid}/environ`], {
        uid,
        gid,
        cwd: '/',
      });
      expect(String(seen)).toMatch(/listen_addresses.*PATH=/s);
      expect(String(seen)).not.toContain(password);
      expect(spawnSync('grep', ['-rqFe', password, folder]).status).toBe(1);
    },
  );
});
