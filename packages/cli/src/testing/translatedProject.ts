import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { json, listener } from './listener.ts';
import { workstation } from './workstation.ts';

export const TRANSLATE = 'POST /api/v1/projects/acme/web/translate';
export const REVIEW = 'POST /api/translate/review';

export function project(files, settings = {}) {
  const config = { sourceLanguage: 'en', targetLanguages: ['de'], localesPath: './locales', ...settings };
  const station = workstation({ 'buildtranslator.json': config, ...files });
  const text = (path) => readFileSync(join(station.cwd, path), 'utf8');
  const read = (locale) => JSON.parse(text(`locales/${locale}.json`));
  const write = (path, content) => writeFileSync(join(station.cwd, path), content);
  const edit = (locale, texts) =>
    write(`locales/${locale}.json`, JSON.stringify({ ...read(locale), ...texts }, null, 2));
  return { ...station, text, read, write, edit, has: (path) => existsSync(join(station.cwd, path)) };
}

/** The project, with a server that puts "DE" before each text. `before` are its first answers on a route. */
export async function connected(files, { settings, before = {}, hasModel = true } = {}) {
  const local = project(files, settings);
  const reply = (answer) => (response, body) => json(200, answer(body))(response);
  const engines = json(200, {
    default: hasModel ? 'model' : null,
    engines: [{ id: 'model', isAvailable: hasModel, reason: null, targetLocales: ['de', 'de-AT', 'fr'] }],
  });
  const answers = {
    translate: reply(({ items }) => ({
      status: 'done',
      engine: 'model',
      credits: items.length,
      results: items.map(({ source }) => ({
        text: source && `DE ${source.replace('{lost}', '')}`,
        from: 'engine',
      })),
    })),
    review: reply(({ translatedText }) => ({
      qualityScore: 70,
      issues: [{ originalSegment: 'two', issueType: 'other', explanation: 'English.', suggestedFix: 'zwei' }],
      polishedText: translatedText.replace('two', 'zwei').replace('{lost}', ''),
      wordsConsumed: 48,
    })),
  };
  const listing = 'GET /api/v1/projects/acme/web/translate/engines?sourceLocale=en&targetLocales=';
  const turns = (name) => [...(before[name] ?? []).map((answer) => answer ?? answers[name]), answers[name]];
  const server = await listener({
    'GET /api/v1/projects': json(200, { items: [{ organization: 'acme', slug: 'web' }] }),
    [`${listing}de-AT`]: engines,
    [`${listing}zh-Hant-TW`]: engines,
    [`${listing}de`]: engines,
    [`${listing}de%2Cfr`]: engines,
    [`${TRANSLATE}/estimate`]: json(200, { engine: 'model', words: 3, fromMemory: 1, kept: 0, credits: 2 }),
    [TRANSLATE]: turns('translate'),
    [REVIEW]: turns('review'),
  });
  async function call(...args) {
    server.requests.length = 0;
    const result = await local.run([...args, '-f', 'json'], {
      LOCALENS_API_URL: server.url,
      LOCALENS_API_KEY: 'key',
    });
    const bodies = (wanted) =>
      server.requests.filter(({ route }) => route === wanted).map(({ body }) => body);
    const sent = bodies(TRANSLATE).flatMap(({ items }) => items.map(({ name }) => name));
    return { ...result, report: JSON.parse(result.stdout), sent, bodies, requests: server.requests.length };
  }
  return { ...local, call };
}
