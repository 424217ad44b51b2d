import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createTRPCClient, httpLink } from '@trpc/client';
import { openClient } from '#db/client.ts';
import { createCluster, runningPort, startCluster, stopCluster, SUPERUSER } from '#db/embedded/cluster.ts';
import { startDeepl } from '../../deepl/testing/startDeepl.ts';
import { startModelServer } from '../../models/testing/startModelServer.ts';
import type { Cleanups } from '../../process/cleanups.ts';
import { startMailServer } from '../../testing/mailServer.ts';
import { startRedisServer } from '../../testing/redisServer.ts';
import { startTestCdn } from '../../testing/startTestCdn.ts';
import { ORIGIN, startTestServer } from '../../testing/testServer.ts';
import type { AppRouter } from '../../trpc/router.ts';
import { QUICK_RECOVERY, type ServerProcess, startProcess } from './startProcess.ts';

async function startPostgres(folder: string) {
  const password = randomUUID();
  await createCluster(folder, password);
  const port = await startCluster(folder);
  const url = `postgres://${SUPERUSER}:${password}@127.0.0.1:${port}/postgres`;
  const admin = openClient(url, { max: 1 });
  // The machine stays up, so what Postgres has written outlasts it without this.
  await admin`alter system set fsync = off`;
  await admin`select pg_reload_conf()`;
  await admin.end();
  return {
    url,
    start: () => startCluster(folder, port),
    stop: async (mode: 'fast' | 'immediate') => (await runningPort(folder)) && stopCluster(folder, mode),
  };
}

/** A web process on a Postgres and a Redis of its own, with stand-ins for all that its jobs call. */
export async function startInstallation(backend: 'Postgres' | 'Redis', cleanups: Cleanups) {
  const scratch = await mkdtemp(join(tmpdir(), 'localens-faults-'));
  cleanups.add(() => rm(scratch, { recursive: true, force: true }));
  const postgres = await startPostgres(join(scratch, 'postgres'));
  cleanups.add(() => postgres.stop('immediate'));
  let redis = backend === 'Redis' ? await startRedisServer() : undefined;
  cleanups.add(() => redis?.stop());
  const [mail, model, deepl] = [await startMailServer(), await startModelServer(), await startDeepl()];
  for (const standIn of [mail, model, deepl]) cleanups.add(standIn.stop);

  const mirrorFolder = join(scratch, 'mirror');
  const environment = {
    ...QUICK_RECOVERY,
    ...model.environment,
    DATABASE_URL: postgres.url,
    REDIS_URL: redis?.url ?? '',
    SMTP_URL: mail.url,
    LOCALENS_URL: ORIGIN,
    LOCALENS_SECRET: randomUUID(),
    LOCALENS_DATA_DIR: join(scratch, 'data'),
    LOCALENS_ALLOW_HOSTS: '127.0.0.1',
    LOCALENS_MIRROR: mirrorFolder,
    LOCALENS_MIRROR_URL: 'https://cdn.invalid',
  };
  const started: ServerProcess[] = [];
  async function start(role: 'web' | 'worker') {
    const child = await startProcess(role, environment);
    started.push(child);
    cleanups.add(() => child.end('SIGKILL'));
    return child;
  }

  // It runs no jobs. The tests prepare and look through it.
  const server = await startTestServer(environment);
  cleanups.add(server.stop);
  const [owner, web] = await Promise.all([server.signUp('owner@example.com'), start('web')]);
  const spareCdn = await startTestCdn(server);
  const headers = { cookie: owner.cookie, origin: ORIGIN };
  const installation = {
    server,
    db: server.services.db,
    owner,
    /** The dashboard's calls, through the web process. */
    api: createTRPCClient<AppRouter>({ links: [httpLink({ url: `${web.url}/api/trpc`, headers })] }),
    web,
    /** The web process's CDN, for as long as that runs. */
    cdnUrl: () => (web.isRunning() ? web.url : spareCdn.origin),
    worker: undefined as ServerProcess | undefined,
    startWorker: async () => void (installation.worker = await start('worker')),
    complaints: () =>
      started
        .flatMap((child) => child.output().split('\n'))
        .filter((line) => !line.includes('"level":"info"'))
        .join('\n'),
    postgres,
    redis: redis && {
      url: redis.url,
      stop: () => redis?.stop(),
      start: async () => void (redis = await startRedisServer(redis?.port)),
    },
    mail,
    model,
    deepl,
    mirrorFolder,
    cleanups,
  };
  return installation;
}

export type Installation = Awaited<ReturnType<typeof startInstallation>>;
