import type { RequestListener } from 'node:http';
import type { Cleanups } from '../process/cleanups.ts';
import type { CoreServices } from '../services.ts';
import { CdnCache } from './CdnCache.ts';
import { CDN_TOPIC } from './notifyCdn.ts';
import { refuse, serveCdn } from './serveCdn.ts';

const CATCH_UP_MILLISECONDS = 10_000;

/** Returns what answers `/cdn/*`. */
export async function startCdn(services: CoreServices, cleanups: Cleanups): Promise<RequestListener> {
  const { log, subscribe } = services;
  const cache = new CdnCache(services);
  const catchUp = (): void => {
    cache.refreshAll().catch((err) => log.warn({ err }, 'The CDN could not check for new releases'));
  };
  await subscribe(CDN_TOPIC, (projectId) => cache.refreshProject(projectId), catchUp);
  const timer = setInterval(catchUp, CATCH_UP_MILLISECONDS);
  cleanups.add(() => clearInterval(timer));

  return (request, response) => {
    serveCdn(cache, request, response)?.catch((err) => {
      log.warn({ err }, 'The CDN could not load a file');
      refuse(response, 503);
    });
  };
}
