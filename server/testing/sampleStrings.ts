import type { Push } from '@localens/engine/strings/protocol';
import type { TestServer } from './testServer.ts';

type Texts = Record<string, string>;

/** Keys by dotted name, each with its texts, or with further fields beside `texts`. */
export function samplePush(
  strings: Record<string, Texts | { texts: Texts }>,
  options: Partial<Push> = {},
): Push {
  const keys = Object.entries(strings).map(([name, key]) => ({
    namespace: '',
    path: name.split('.'),
    ...(typeof key.texts === 'object' ? (key as { texts: Texts }) : { texts: key as Texts }),
  }));
  return { sourceLocale: 'en', locales: ['en', 'de'], keys, ...options };
}

export const SHOP = {
  'cart.title': { en: 'Your cart', de: 'Ihr Warenkorb' },
  'cart.greeting': { en: 'Hello, {name}!', de: 'Hallo, {name}!' },
  'cart.checkout': { en: 'Go to checkout' },
};

/** Pushes and reads a project's strings through its key. */
export function stringsClient(
  server: TestServer,
  { ref, key }: { ref: { organization: string; project: string }; key: string },
) {
  const base = `/api/v1/projects/${ref.organization}/${ref.project}`;
  async function send(method: string, path: string, body?: unknown) {
    const { status, json } = await server.send(method, base + path, { key, body });
    if (status >= 300) throw new Error(`${status} ${json.error.message}`);
    return json;
  }
  const list = async (query = 'language=de') => (await send('GET', `/translations?${query}`)).items;
  return {
    send,
    list,
    push: (...given: Parameters<typeof samplePush>) => send('POST', '/push', samplePush(...given)),
    names: async (query?: string) => (await list(query)).map(({ name }: { name: string }) => name),
    /** The row of a key, and what a procedure needs to name it. */
    async find(name: string, language = 'de') {
      const row = (await list(`language=${language}&key=${name}`)).find(
        (it: { name: string }) => it.name === name,
      );
      return { row, at: { ...ref, language, keyId: row.keyId, version: row.version } };
    },
  };
}
