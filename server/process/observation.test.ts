import { once } from 'node:events';
import { Agent, get } from 'node:http';
import { connect } from 'node:net';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { connectDatabase } from '#db/client.ts';
import { freePort } from '#db/embedded/freePort.ts';
import { jobs, processes } from '#db/schema/index.ts';
import { recordJob } from '../jobs/recordJob.ts';
import { runEachTask } from '../jobs/runEachTask.ts';
import { runRecordedJob } from '../jobs/runRecordedJob.ts';
import { createLogger } from '../logging.ts';
import { createMetrics } from '../metrics/createMetrics.ts';
import { handleRest } from '../rest/handleRest.ts';
import { startTestServer } from '../testing/testServer.ts';
import { createHttpServer } from './createHttpServer.ts';
import { listen } from './listen.ts';
import { observeJobs } from './observeJobs.ts';
import { serveRequests } from './serveRequests.ts';

const TOKEN = 'a-token-for-the-metrics';
const ago = (seconds) => new Date(Date.now() - seconds * 1000);
const refuse = () => Promise.reject(new Error('connection refused'));
let server, db;

beforeAll(async () => {
  server = await startTestServer();
  ({ db } = server.services);
  return server.stop;
});
beforeEach(async () => {
  await db.delete(jobs);
  await db.delete(processes);
});

/** A process's HTTP side on a loopback port, with the REST API where Next.js would be. */
async function startProcess({ site, settings, ...overrides } = {}) {
  const lines = [];
  const port = await freePort();
  const config = {
    ...server.services.config,
    port,
    routineLogLevel: 'info',
    metricsToken: TOKEN,
    ...settings,
  };
  const log = createLogger('info', { write: (line) => lines.push(JSON.parse(line)) });
  const services = { ...server.services, config, log, ...overrides };
  const origin = `http://127.0.0.1:${port}`;
  const web = async ({ url, headers }, response) => {
    const answer = await handleRest(services, new Request(origin + url, { headers }));
    Readable.fromWeb(answer.body).pipe(response.writeHead(answer.status));
  };
  const http = createHttpServer(config);
  await listen(http.server, config, 'web');
  onTestFinished(() => void http.server.close().closeAllConnections());
  const metrics = config.metricsToken && createMetrics(services, 'web');
  serveRequests(services, http, { site: site === null ? undefined : { web, cdn: web, ...site }, metrics });

  async function request(path, headers = {}, agent = false) {
    const [response] = await once(get(origin + path, { headers, agent }), 'response');
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  }
  const scrape = async () =>
    (await request('/api/metrics', { authorization: `Bearer ${TOKEN}` })).body.split('\n');
  return { services, metrics, lines, port, request, scrape, connections: http.connections };
}

describe('logs', () => {
  test('a request has one line, with its id and its route, and nothing of its address', async () => {
    const { request, lines } = await startProcess();
    const { headers } = await request('/api/v1/projects/hush/hush/reports?token=hush');
    await request('/api/ready');
    await expect.poll(() => lines).toHaveLength(1);
    expect(lines[0]).toEqual({
      level: 'info',
      time: expect.any(String),
      requestId: headers['x-request-id'],
      method: 'GET',
      route: '/api/v1/projects/{organization}/{project}/reports',
      status: 401,
      milliseconds: expect.any(Number),
      msg: 'A request ended',
    });
  });

  test("a proxy's id is kept if it is well formed", async () => {
    const { request } = await startProcess();
    const idFor = async (given) =>
      (await request('/api/health', { 'x-request-id': given })).headers['x-request-id'];
    expect(await idFor('4f1c2a9e0b7d4c55')).toBe('4f1c2a9e0b7d4c55');
    for (const given of ['', 'short', 'two words here', 'x'.repeat(129), '"quoted-id"'])
      expect(await idFor(given)).toMatch(/^[\da-f-]{36}$/);
  });

  test("a broken address, or an upload to a page, is the client's fault", async () => {
    const { request } = await startProcess({ site: { web: (_request, response) => response.end() } });
    expect((await request('/en/%E0%A4%A')).status).toBe(400);
    expect((await request('/en/%E0%A4%A4?search=100%')).status).toBe(200);
    expect((await request('/en/sign-in', { 'content-length': '1000000' })).status).toBe(413);
  });

  test("a 500 names the id under which its cause is logged, and never another request's", async () => {
    const broken = new Proxy(db, {
      get: () => () => {
        throw new Error('a bug');
      },
    });
    const { request, lines } = await startProcess({ db: broken });
    const ids = ['first-request', 'second-request'];
    const answers = await Promise.all(
      ids.map((id) =>
        request('/api/v1/projects/a/b/reports', { 'x-request-id': id, 'x-api-key': 'lcl_key_0' }),
      ),
    );
    expect(answers.map(({ status, body }) => [status, JSON.parse(body).error.requestId])).toEqual(
      ids.map((id) => [500, id]),
    );
    const causes = lines.filter(({ err }) => err?.message === 'a bug');
    expect(causes.map(({ requestId }) => requestId).toSorted()).toEqual(ids);
  });

  test('a job logs under the id of the request that caused it, with its queue, attempt and duration', async () => {
    const web = async (_request, response) => {
      (await recordJob(services, db, { queue: 'recheck', payload: {} })).dispatch();
      response.end();
    };
    const { services, metrics, lines, request, scrape } = await startProcess({ site: { web } });
    const work = async () => services.log.info('Inside the job');
    onTestFinished(
      observeJobs(services, metrics).work('recheck', ({ id }) => runRecordedJob(services, id, work), 1),
    );
    await request('/', { 'x-request-id': 'the-request' });

    const [{ id }] = await db.select().from(jobs);
    const trace = { requestId: 'the-request', queue: 'recheck', job: id, attempt: 1 };
    await expect
      .poll(() => lines.filter(({ job }) => job === id), { timeout: 10_000 })
      .toMatchObject([
        { ...trace, msg: 'Inside the job' },
        { ...trace, msg: 'A job is done', milliseconds: expect.any(Number) },
      ]);
    expect(await scrape()).toContain('localens_job_duration_seconds_count{queue="recheck",outcome="done"} 1');
  });

  test('a maintenance task that throws is named, and the others still run', async () => {
    const { services, lines } = await startProcess();
    const ran = [];
    const tasks = { first: refuse, second: async () => ran.push('second') };
    await expect(runEachTask(services, tasks)).rejects.toThrow('These tasks failed: first');
    expect(ran).toEqual(['second']);
    expect(lines).toMatchObject([{ level: 'error', task: 'first', err: { message: 'connection refused' } }]);
  });
});

describe('metrics', () => {
  test('are off without a token, and need it', async () => {
    const off = await startProcess({ settings: { metricsToken: undefined } });
    expect((await off.request('/api/metrics', { authorization: 'Bearer undefined' })).status).toBe(404);
    const { request } = await startProcess();
    for (const authorization of ['', 'Bearer wrong', TOKEN])
      expect((await request('/api/metrics', { authorization })).status).toBe(401);
  });

  test('count requests by template, and hits of the CDN, however many addresses there are', async () => {
    const cdn = ({ url }, response) =>
      url.endsWith('0') ? setImmediate(() => response.end()) : response.end();
    const { request, scrape } = await startProcess({ site: { cdn } });
    for (const n of [0, 1, 2])
      for (const path of [`/api/v1/projects/a/hush${n}/reports`, `/hush${n}`, `/cdn/hush${n}`])
        await request(path);
    await scrape();
    const lines = await scrape();
    expect(lines).toEqual(
      expect.arrayContaining([
        'localens_http_requests_total{method="GET",route="/api/v1/projects/{organization}/{project}/reports",status="401"} 3',
        'localens_http_requests_total{method="GET",route="other",status="404"} 3',
        'localens_http_request_duration_seconds_count{route="other"} 3',
        'localens_cdn_requests_total{cache="hit",status="200"} 2',
        'localens_cdn_requests_total{cache="miss",status="200"} 1',
      ]),
    );
    expect(lines.join()).not.toContain('hush');
  });

  test('count jobs by queue and state, and know the oldest that waits', async () => {
    await db
      .insert(jobs)
      .values([
        { queue: 'email', createdAt: ago(600) },
        { queue: 'email' },
        { queue: 'email', attempts: 1, startedAt: ago(1), createdAt: ago(9000) },
        { queue: 'email', attempts: 3, createdAt: ago(9000) },
        { queue: 'mirror', status: 'failed', attempts: 8 },
        { queue: 'mirror', status: 'done', attempts: 1, startedAt: ago(1) },
      ]);
    const lines = await (await startProcess()).scrape();
    expect(lines.filter((line) => /^localens_jobs.* [1-9]/.test(line))).toEqual([
      'localens_jobs{queue="email",state="waiting"} 2',
      'localens_jobs{queue="email",state="running"} 1',
      'localens_jobs{queue="email",state="retrying"} 1',
      'localens_jobs{queue="mirror",state="failed"} 1',
    ]);
    expect(lines).toContainEqual(
      expect.stringMatching(/^localens_oldest_waiting_job_seconds\{queue="email"\} 6\d\d$/),
    );
  });
});

describe('probes', () => {
  const statuses = ({ request }) =>
    Promise.all(['/api/health', '/api/ready'].map(async (path) => (await request(path)).status));

  test('a worker answers them, and nothing else', async () => {
    const worker = await startProcess({ site: null });
    expect(await statuses(worker)).toEqual([200, 200]);
    expect((await worker.request('/api/health?probe=1')).body).toBe('{"status":"ok"}');
    for (const path of ['/', '/cdn/acme/web/manifest.json'])
      expect(await worker.request(path)).toMatchObject({
        status: 404,
        body: expect.stringContaining('worker'),
      });
  });

  test('readiness needs the queue too, and metrics outlast Postgres', async () => {
    const { queues } = server.services;
    expect(await statuses(await startProcess({ queues: { ...queues, ping: refuse } }))).toEqual([200, 503]);

    const lost = connectDatabase(`postgres://127.0.0.1:${await freePort()}`);
    onTestFinished(lost.close);
    const alone = await startProcess({ db: lost.db });
    const [found, lines] = await Promise.all([statuses(alone), alone.scrape()]);
    expect(found).toEqual([503, 503]);
    expect(lines).toContain('localens_postgres_up 0');
    expect(lines).toContainEqual(expect.stringMatching(/^process_resident_memory_bytes \d+/));
  });

  test('a stop fails readiness first, then closes idle connections, and finishes the request in flight', async () => {
    const arrived = Promise.withResolvers();
    const running = await startProcess({ site: { web: (_request, response) => arrived.resolve(response) } });
    const agent = new Agent({ keepAlive: true });
    const slow = running.request('/slow', {}, agent);
    const response = await arrived.promise;
    const idle = connect(running.port, '127.0.0.1').resume();
    await once(idle, 'connect');

    running.connections.drain();
    expect(await statuses(running)).toEqual([200, 503]);
    const closed = running.connections.close(60_000);
    await once(idle, 'close');
    await expect(running.request('/api/health')).rejects.toMatchObject({ code: 'ECONNREFUSED' });
    const large = 'x'.repeat(8_000_000);
    response.end(large);
    const { headers, body } = await slow;
    expect([headers.connection, body.length, await closed]).toEqual(['close', large.length, 0]);
  });

  test('a stop gives up on a request that never ends', async () => {
    const arrived = Promise.withResolvers();
    const running = await startProcess({ site: { web: arrived.resolve } });
    const endless = running.request('/endless').catch(({ code }) => code);
    await arrived.promise;
    expect([await running.connections.close(0), await endless]).toEqual([1, 'ECONNRESET']);
  });
});
