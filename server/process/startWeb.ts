import next from 'next';
import { createBackend } from '../backend/createBackend.ts';
import { shareBackend } from '../backend/running.ts';
import { startCdn } from '../cdn/startCdn.ts';
import type { Services } from '../services.ts';
import { adoptBuiltConfig } from './adoptBuiltConfig.ts';
import type { Cleanups } from './cleanups.ts';
import type { HttpServer, Listeners } from './createHttpServer.ts';

export async function startWeb(services: Services, http: HttpServer, cleanups: Cleanups): Promise<Listeners> {
  const { rootDir, host, port } = services.config;
  shareBackend(services, createBackend(services));
  adoptBuiltConfig(rootDir);
  const app = next({
    dev: process.env.NODE_ENV === 'development',
    dir: rootDir,
    hostname: host,
    port,
    httpServer: http.server,
  });
  await app.prepare();
  cleanups.add(() => app.close());
  const handle = app.getRequestHandler();
  return {
    cdn: await startCdn(services, cleanups),
    web: (request, response) => void handle(request, response),
  };
}
