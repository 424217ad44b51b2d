import { CACHE_TAG } from './cacheTag.ts';

export interface NextRequestInit extends RequestInit {
  next: { revalidate: number | false; tags?: string[] };
}

const CONTENT_ADDRESSED = /\/_\/[\w-]+\.json$/;

/** A `fetch` whose answers Next.js keeps in its data cache. `onFailure` hears of each that was not had. */
export function createCachedFetch(
  request: typeof fetch | undefined,
  revalidateSeconds: number,
  onFailure: () => void,
): typeof fetch {
  return async (url, init) => {
    // Next.js replaces the global `fetch`, possibly after this module has loaded.
    const ask = (next: NextRequestInit['next']): Promise<Response> =>
      (request ?? fetch)(url, { ...init, next } as NextRequestInit);
    const isImmutable = CONTENT_ADDRESSED.test(String(url));
    const tags = [CACHE_TAG];
    const [answer] = await Promise.allSettled([
      ask(isImmutable ? { revalidate: false } : { revalidate: revalidateSeconds, tags }),
    ]);
    if (answer.status === 'fulfilled' && answer.value.ok) return answer.value;

    onFailure();
    // An expired answer on disk is newer than the bundled messages, and it outlives a restart.
    const isDown = answer.status === 'rejected' || answer.value.status >= 500;
    if (isDown && !isImmutable) return ask({ revalidate: false, tags });
    if (answer.status === 'rejected') throw answer.reason;
    return answer.value;
  };
}
