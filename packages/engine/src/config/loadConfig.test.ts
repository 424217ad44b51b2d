import { expect, it } from 'vitest';
import { configJsonSchema, loadConfig } from '../index.ts';
import { type Files, sourceOf } from '../testing/projects.ts';

const load = (files: Files) => loadConfig(sourceOf(files));

it('is empty without a file', async () => {
  expect(await load({})).toEqual({ config: {} });
});

it.each([
  ['localens.config.json', '\uFEFF{ "threshold": 90, /* why */ "rules": { "orphan-keys": "off" }, }'],
  ['localens.config.yml', 'threshold: 90\r\nrules:\r\n  orphan-keys: off\r\n'],
  ['localens.config.yaml', Buffer.from('\uFEFFthreshold: 90\nrules: { orphan-keys: off }', 'utf16le')],
])('reads %s before the files of other tools', async (file, content) => {
  expect(await load({ 'buildtranslator.json': { sourceLanguage: 'it' }, [file]: content })).toEqual({
    file,
    config: { threshold: 90, rules: { 'orphan-keys': 'off' } },
  });
});

it.each([
  ['localens.config.json', '{\n  "threshold" 90\n}', 'localens.config.json:2:15'],
  ['localens.config.yml', 'a: [1\nb: 2', 'localens.config.yml:2'],
  ['localens.config.yml', 'exclude:\n  - *.ts', 'localens.config.yml'],
  ['localens.config.json', '{ "threshold": 120 }', 'threshold'],
  ['localens.config.json', '{ "localePath": "x" }', 'localePath'],
  ['localens.config.json', '{ "rules": { "orphans": "off" } }', 'orphans'],
])('says what is wrong with %s holding %j', async (file, text, words) => {
  await expect(load({ [file]: text })).rejects.toMatchObject({
    code: 'invalid-config',
    message: expect.stringContaining(words),
  });
});

it('takes what it shares with buildtranslator.json', async () => {
  const shared = {
    sourceLanguage: 'en',
    targetLanguages: ['it'],
    localesPath: './locales',
    markdownPath: './docs',
    context: 'A shop',
    tone: 'Friendly',
    aiReviewer: true,
    aiReviewerExclude: ['de', 'French'],
  };
  const { config } = await load({
    'buildtranslator.json': { ...shared, threshold: 'high' },
  });
  expect(config).toEqual(shared);
});

it('takes what it shares with better-i18n.yml', async () => {
  const { config } = await load({
    'better-i18n.yml': 'workspaceId: acme\nprojectSlug: web\ndefaultLocale: de',
  });
  expect(config).toEqual({ project: 'acme/web', sourceLanguage: 'de' });
});

it('reads the literals of i18n.config.ts without running it', async () => {
  const { config } = await load({
    'i18n.config.ts': `import { createI18n } from '@better-i18n/next';
      export const project = 'acme/web';
      throw new Error('executed');
      export const i18n = createI18n({ project, defaultLocale: 'de', threshold: compute(),
        lint: { exclude: ['admin/**'], rules: { 'jsx-text': 'off', 'key-naming': 'off' } } });`,
  });
  expect(config).toEqual({
    project: 'acme/web',
    sourceLanguage: 'de',
    exclude: ['admin/**'],
    rules: { 'hardcoded-jsx': 'off' },
  });
});

it('refuses a config that nests past the stack', async () => {
  const loading = load({ 'localens.config.json': '{"a":'.repeat(100_000) });
  await expect(loading).rejects.toThrow('it nests too deeply');
});

it('describes itself as a JSON Schema', async () => {
  expect(await configJsonSchema()).toMatchObject({
    additionalProperties: false,
    properties: { threshold: { type: 'number', maximum: 100 }, localesPath: { type: 'string' } },
  });
});
