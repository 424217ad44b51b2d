import next from 'next';
import { startCdn } from '../cdn/startCdn.ts';
import { type Services, shareServices } from '../services.ts';
import { adoptBuiltConfig } from './adoptBuiltConfig.ts';
import type { Cleanups } from './cleanups.ts';
import type { HttpServer } from './listen.ts';

export async function startWeb(services: Services, http: HttpServer, cleanups: Cleanups): Promise<void> {
  const { rootDir, host, port } = services.config;
  shareServices(services);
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
  http.serve({
    cdn: await startCdn(services, cleanups),
    web: (request, response) => void handle(request, response),
  });
}
