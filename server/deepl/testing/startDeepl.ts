import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

const LANGUAGES = ['de', 'en', 'es', 'fr', 'ja', 'nb', 'pt', 'ru', 'zh'];
const VARIANTS = ['en-GB', 'en-US', 'pt-BR', 'pt-PT', 'zh-Hans'];
const MAX_TEXTS = 50;
const MAX_TRANSLATE_BYTES = 128 * 1024;
const MAX_PHRASE_BYTES = 1024;
const MAX_DICTIONARY_BYTES = 10 * 1024 * 1024;

interface Glossary {
  id: string;
  name: string;
  /** Entries by pair, such as `en>de`. */
  dictionaries: Map<string, Map<string, string>>;
}

interface Account {
  glossaries: Glossary[];
  maxGlossaries: number;
  characters: { count: number; limit: number };
}

/** A status to fail with. With `isApplied`, the request takes effect all the same. */
type Fault = { status: number; isApplied?: boolean; retryAfter?: number } | 'disconnect' | undefined;

type Answer = [status: number, body?: unknown, headers?: Record<string, string>];
type Fields = (name: string) => string | undefined;

class Refusal extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

function readPair(field: Fields): string {
  const [source = '', target = ''] = ['source_lang', 'target_lang'].map((name) => field(name)?.toLowerCase());
  if (!LANGUAGES.includes(source) || !LANGUAGES.includes(target) || source === target)
    throw new Refusal(400, 'Unsupported glossary source and target language pair');
  return `${source}>${target}`;
}

function readEntries(field: Fields): Map<string, string> {
  const tsv = field('entries') ?? '';
  if (field('entries_format') !== 'tsv') throw new Refusal(400, 'Invalid entries_format');
  if (Buffer.byteLength(tsv) > MAX_DICTIONARY_BYTES) throw new Refusal(413, 'Payload too large');
  const isPhrase = (it: string): boolean =>
    /^[^\p{Cc}\u2028\u2029]+$/u.test(it) && it === it.trim() && Buffer.byteLength(it) <= MAX_PHRASE_BYTES;
  const entries = new Map<string, string>();
  for (const line of tsv.split('\n')) {
    const [source = '', target = '', ...rest] = line.split('\t');
    if (!isPhrase(source) || !isPhrase(target) || rest.length > 0 || entries.has(source))
      throw new Refusal(400, 'Invalid glossary entries provided');
    entries.set(source, target);
  }
  return entries;
}

function describeDictionary([pair, entries]: [string, Map<string, string>]): object {
  const [source_lang, target_lang] = pair.split('>');
  return { source_lang, target_lang, entry_count: entries.size };
}

function describe({ id, name, dictionaries }: Glossary): object {
  const creation_time = new Date().toISOString();
  return { glossary_id: id, name, creation_time, dictionaries: [...dictionaries].map(describeDictionary) };
}

function create(account: Account, field: Fields): Answer {
  const name = field('name') ?? '';
  if (!name || Buffer.byteLength(name) > MAX_PHRASE_BYTES) throw new Refusal(400, 'Invalid glossary name');
  const dictionaries: Glossary['dictionaries'] = new Map();
  for (let index = 0; index === 0 || field(`dictionaries[${index}].entries`); index += 1) {
    const own: Fields = (it) => field(`dictionaries[${index}].${it}`);
    dictionaries.set(readPair(own), readEntries(own));
  }
  if (account.glossaries.length >= account.maxGlossaries) throw new Refusal(456, 'Too many glossaries');
  const glossary = { id: randomUUID(), name, dictionaries };
  account.glossaries.push(glossary);
  return [201, describe(glossary)];
}

/** It puts the target's code before each text, and replaces the glossary's terms. */
function translate(account: Account, form: URLSearchParams): Answer {
  const texts = form.getAll('text');
  const [source, target = ''] = ['source_lang', 'target_lang'].map((name) => form.get(name)?.toLowerCase());
  if (String(form).length > MAX_TRANSLATE_BYTES) throw new Refusal(413, 'Request Entity Too Large');
  if (texts.length === 0 || texts.length > MAX_TEXTS) throw new Refusal(400, "Parameter 'text' not valid.");
  if (source && !LANGUAGES.includes(source)) throw new Refusal(400, "Value for 'source_lang' not supported.");
  if (![...LANGUAGES, ...VARIANTS].some((it) => it.toLowerCase() === target))
    throw new Refusal(400, "Value for 'target_lang' not supported.");
  if (/^(more|less)$/.test(form.get('formality') ?? '') && /^(en|nb|zh)/.test(target))
    throw new Refusal(400, "'formality' is not supported for given 'target_lang'.");

  const id = form.get('glossary_id');
  if (id && !source) throw new Refusal(400, 'Use of a glossary requires the source_lang parameter.');
  const entries = account.glossaries
    .find((it) => it.id === id)
    ?.dictionaries.get(`${source}>${target.slice(0, 2)}`);
  if (id && !entries) throw new Refusal(404, 'Glossary not found');
  const { characters } = account;
  if (characters.count + texts.join('').length > characters.limit) throw new Refusal(456, 'Quota exceeded');
  characters.count += texts.join('').length;
  const translations = texts.map((it) => ({
    detected_source_language: (source ?? 'en').toUpperCase(),
    text: `${target.toUpperCase()} ${[...(entries ?? [])].reduce((sum, [from, to]) => sum.replaceAll(from, to), it)}`,
    billed_characters: it.length,
  }));
  return [200, { translations }];
}

function listLanguages(resource: string | undefined): Answer {
  if (resource !== 'glossary' && resource !== 'translate_text') throw new Refusal(400, 'Invalid resource');
  const codes = resource === 'glossary' ? LANGUAGES : [...LANGUAGES, ...VARIANTS];
  return [
    200,
    codes.map((lang) => ({
      lang,
      name: lang,
      usable_as_source: LANGUAGES.includes(lang),
      usable_as_target: true,
    })),
  ];
}

function serve(account: Account, route: string, id: string | undefined, form: URLSearchParams): Answer {
  const field: Fields = (name) => form.get(name) ?? undefined;
  const glossary = (): Glossary => {
    const found = account.glossaries.find((it) => it.id === id);
    if (!found) throw new Refusal(404, 'Not found');
    return found;
  };
  switch (route) {
    case 'GET /v2/usage':
      return [200, { character_count: account.characters.count, character_limit: account.characters.limit }];
    case 'GET /v3/languages':
      return listLanguages(field('resource'));
    case 'POST /v2/translate':
      return translate(account, form);
    case 'GET /v3/glossaries':
      return [200, { glossaries: account.glossaries.map(describe) }];
    case 'POST /v3/glossaries':
      return create(account, field);
    case 'DELETE /v3/glossaries/{id}':
      account.glossaries.splice(account.glossaries.indexOf(glossary()), 1);
      return [204];
    case 'PUT /v3/glossaries/{id}/dictionaries': {
      const dictionary: [string, Map<string, string>] = [readPair(field), readEntries(field)];
      glossary().dictionaries.set(...dictionary);
      return [200, describeDictionary(dictionary)];
    }
    case 'DELETE /v3/glossaries/{id}/dictionaries':
      if (!glossary().dictionaries.delete(readPair(field))) throw new Refusal(404, 'Dictionary not found');
      return [204];
    default:
      throw new Refusal(404, 'Not found');
  }
}

async function readForm(request: IncomingMessage, url: URL): Promise<URLSearchParams> {
  const body = await text(request);
  const isJson = request.headers['content-type']?.startsWith('application/json');
  return new URLSearchParams([...new URLSearchParams(isJson ? JSON.parse(body) : body), ...url.searchParams]);
}

/** DeepL's usage, language, translation and v3 glossary endpoints on loopback, with its rules for entries. */
export async function startDeepl() {
  const accounts = new Map<string, Account>();

  async function answer(request: IncomingMessage): Promise<Answer | 'disconnect'> {
    const url = new URL(request.url ?? '', deepl.url);
    const [id] = /[\da-f-]{36}/.exec(url.pathname) ?? [];
    const route = `${request.method} ${id ? url.pathname.replace(id, '{id}') : url.pathname}`;
    const form = await readForm(request, url);
    if (route === 'POST /v2/translate') deepl.translations.push(form);
    const apiKey = /^DeepL-Auth-Key (.+)$/.exec(request.headers.authorization ?? '')?.[1] ?? '';
    const logged = { route, apiKey, target: form.get('target_lang') ?? undefined };
    deepl.requests.push(logged);
    const account = accounts.get(apiKey);
    if (!account) throw new Refusal(403, 'Forbidden');
    const fault = await deepl.fault(logged);
    if (fault === 'disconnect') return fault;
    if (fault?.retryAfter !== undefined)
      return [fault.status, { message: 'Too many requests' }, { 'retry-after': String(fault.retryAfter) }];
    const served = !fault || fault.isApplied ? serve(account, route, id, form) : undefined;
    if (fault || !served) throw new Refusal(fault?.status ?? 500, 'The request failed');
    await deepl.stall(logged);
    return served;
  }

  const server = createServer(async (request, response) => {
    const result = await answer(request).catch(({ status = 500, message }: Refusal): Answer => [
      status,
      { message },
    ]);
    if (result === 'disconnect') return void response.destroy();
    response
      .writeHead(result[0], { 'content-type': 'application/json', ...result[2] })
      .end(JSON.stringify(result[1]));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;

  const deepl = {
    url: `http://${host}`,
    /** For LOCALENS_ALLOW_HOSTS. */
    host,
    requests: [] as { route: string; apiKey: string; target?: string }[],
    /** The fields of each request for a translation. */
    translations: [] as URLSearchParams[],
    /** Set it to make chosen requests fail. */
    fault: (_request: { route: string; target?: string }): Fault | Promise<Fault> => undefined,
    /** Set it to delay the answer to a request that has taken effect. */
    stall: async (_request: { route: string }): Promise<void> => {},
    /** A new key, for a new account unless one is given. */
    addKey: (
      account: Account = { glossaries: [], maxGlossaries: 1000, characters: { count: 1250, limit: 500_000 } },
    ) => {
      const apiKey = `${randomUUID()}:fx`;
      accounts.set(apiKey, account);
      return { apiKey, account };
    },
    stop: () => void server.close().closeAllConnections(),
  };
  return deepl;
}
