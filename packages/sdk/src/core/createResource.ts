import { download } from './download.ts';
import type { I18nCoreConfig, Messages } from './types.ts';

/** While an older copy serves, a CDN that failed is left alone for this long. */
const REST_AFTER_FAILURE_MS = 5000;

export type Resource<T> = (
  path: string,
  maxAge: number,
  force?: boolean,
) => Promise<[value: T, isStale: boolean]>;

/** One file, read from memory, the network, storage or the bundle, in that order. */
export function createResource<T>(
  config: I18nCoreConfig,
  name: string,
  isValid: (json: Messages) => boolean,
  readBundled: () => Promise<T | undefined>,
  onUpdate: () => Promise<void>,
): Resource<T> {
  const storageKey = `@localens:${config.cdnBaseUrl}/${config.project}:${name}`;
  let held: { text: string; value: T } | undefined;
  let wantedPath: string | undefined;
  let expiresAt = 0;
  let lastStarted = 0;
  let lastApplied = 0;
  let wasServed = false;
  let outcome: Promise<unknown>;
  let patience: Promise<unknown>;

  function read(text: string): { text: string; value: T } {
    const value = JSON.parse(text);
    if (!isValid(value)) throw 'unexpected content';
    return { text, value };
  }

  async function refresh(path: string, maxAge: number): Promise<unknown> {
    const turn = ++lastStarted;
    try {
      const fresh = await download(config, path, read);
      if (turn === lastStarted) expiresAt = Date.now() + maxAge;
      // Ordered by request and not by release number, which a rollback lowers.
      if (turn < lastApplied) return;
      lastApplied = turn;
      if (fresh.text === held?.text) return;
      held = fresh;
      if (wasServed) onUpdate().catch(console.error);
      // Storage may be full or forbidden, and nobody waits for it.
      (async () => config.storage?.set(storageKey, fresh.text))().catch(() => {});
    } catch (error) {
      if (turn === lastStarted) {
        expiresAt = Date.now() + Math.min(config.manifestCacheTtlMs, REST_AFTER_FAILURE_MS);
      }
      return error;
    }
  }

  return async (path, maxAge, force) => {
    if (force || path !== wantedPath || Date.now() >= expiresAt) {
      wantedPath = path;
      expiresAt = Infinity;
      outcome = refresh(path, maxAge);
      patience = new Promise((resolve) => {
        const timer = setTimeout(resolve, config.fallbackAfterMs);
        void outcome.then(resolve).then(() => clearTimeout(timer));
      });
    }
    await (force ? outcome : patience);

    if (!held) {
      try {
        const stored = read((await config.storage?.get(storageKey)) ?? '');
        held ??= stored;
      } catch {
        // Nothing usable is stored.
      }
    }
    const bundled = held ? undefined : await readBundled().catch(() => {});
    const error = held || bundled ? undefined : await outcome;
    const value = held?.value ?? bundled;
    if (!value) {
      expiresAt = 0;
      throw error;
    }
    wasServed = true;
    return [value, lastApplied < lastStarted];
  };
}
