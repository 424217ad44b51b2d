import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

const NAMES = {
  en: ['English', 'English', 'GB'],
  de: ['German', 'Deutsch', 'DE'],
  fr: ['French', 'Français', 'FR'],
  pt_BR: ['Portuguese', 'Português', 'BR'],
};

export const GREETINGS = {
  en: { home: { title: 'Hello' } },
  de: { home: { title: 'Hallo' } },
  fr: { home: { title: 'Bonjour' } },
};

/** A CDN on loopback that follows the wire format, and can fail or stall on demand. */
export async function startTestCdn(initial: Record<string, object> = GREETINGS) {
  const blobs = new Map<string, string>();
  const requests: string[] = [];
  const gates = new Map<string, { arrive: () => void; opened: Promise<void> }>();
  let catalogs = {};
  let manifest;
  let fault;

  function publish(next: Record<string, object>) {
    catalogs = next;
    const files = Object.entries(next).map(([code, messages]) => {
      const text = JSON.stringify(messages);
      const hash = createHash('sha256').update(text).digest('hex').slice(0, 16);
      blobs.set(`_/${hash}.json`, text);
      return [code, { url: `${cdnBaseUrl}/acme/web/_/${hash}.json`, hash, size: text.length }];
    });
    manifest = {
      sourceLanguage: 'en',
      release: (manifest?.release ?? 0) + 1,
      languages: Object.keys(next).map((code) => {
        const [name, nativeName, countryCode = null] = NAMES[code] ?? [];
        return {
          code,
          name,
          nativeName,
          countryCode,
          direction: 'ltr',
          isSource: code === 'en',
          fallbacks: [],
        };
      }),
      files: Object.fromEntries(files),
      namespaces: Object.keys(next.en ?? {}),
      batch: true,
    };
  }

  function read(path: string, query: URLSearchParams) {
    if (path === 'manifest.json') return JSON.stringify(manifest);
    const [code, file] = path.split('/');
    const messages = catalogs[code];
    if (messages && file === 'translations.json') return JSON.stringify(messages);
    if (messages && file === 'batch.json' && manifest.batch) {
      const names = query.get('ns').split(',');
      return JSON.stringify(Object.fromEntries(names.map((name) => [name, messages[name] ?? {}])));
    }
    return blobs.get(path);
  }

  const server = createServer(async (request, response) => {
    const url = new URL(request.url, cdnBaseUrl);
    const path = url.pathname.replace('/cdn/acme/web/', '');
    response.setHeader('Access-Control-Allow-Origin', '*');
    if (request.method === 'OPTIONS') return response.end();
    requests.push(path);
    // Read before the wait, so that a held answer is an old one.
    const body = read(path, url.searchParams);
    const gate = gates.get(path);
    gates.delete(path);
    gate?.arrive();
    await gate?.opened;
    const failure = fault?.(path);
    if (failure === 'reset') return request.socket.destroy();
    if (failure === 'hang') return;
    if (failure) return response.writeHead(failure.status ?? 200).end(failure.body);
    response.writeHead(body ? 200 : 404, { 'Content-Type': 'application/json' }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const cdnBaseUrl = `http://127.0.0.1:${server.address().port}/cdn`;
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  publish(initial);

  return {
    options: {
      project: 'acme/web',
      cdnBaseUrl,
      retryCount: 0,
      fallbackAfterMs: 30_000,
      logLevel: 'silent' as const,
    },
    requests,
    publish,
    manifest: () => manifest,
    pathOf: (code: string) => `_/${manifest.files[code].hash}.json`,
    /** `how` maps a path to 'reset', 'hang', `{ status, body }` or nothing. */
    fail: (how?) => void (fault = how),
    /** Holds back the next answer for a path. */
    hold(path: string) {
      const arrival = Promise.withResolvers<void>();
      const opening = Promise.withResolvers<void>();
      gates.set(path, { arrive: arrival.resolve, opened: opening.promise });
      return { arrived: arrival.promise, release: opening.resolve };
    },
  };
}
