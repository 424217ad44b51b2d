import { _, addMessages, init, locale } from 'svelte-i18n';
import { get } from 'svelte/store';
import { expect, it, vi } from 'vitest';
import { findingsOf } from '../../testing/projects.ts';

let keys = 0;

/** What a user of `de-CH` sees, and the errors that are reported for the same messages and call. */
async function compare(messages: Record<string, unknown>, options?: object) {
  const key = `k${keys++}`;
  const quiet = vi.spyOn(console, 'warn').mockImplementation(() => {});
  for (const [code, message] of Object.entries(messages))
    addMessages(code, message === undefined ? {} : ({ [key]: message } as never));
  await init({ fallbackLocale: 'en' });
  await locale.set('de-CH');
  const shown = get(_)(key, options);
  quiet.mockRestore();

  const findings = await findingsOf({
    'package.json': { dependencies: { 'svelte-i18n': '^4' } },
    'src/code.js': `import { _, init } from 'svelte-i18n'; import { get } from 'svelte/store';
      init({ fallbackLocale: 'en' }); get(_)('${key}', ${JSON.stringify(options)})`,
    ...Object.fromEntries(
      Object.entries(messages).map(([code, text]) => [`locales/${code}.json`, { [key]: text }]),
    ),
  });
  return { shown, errors: findings.filter((line) => line.startsWith('error')) };
}

const NAME = { values: { name: 7 } };

// Each case is a source message, its translation, and the options of the call. Every value shows as 7.
it.each<[string, string, object]>([
  ['Hi {name}', 'Hallo { name }', NAME],
  ['Hi {name}', 'Hallo {nom}', NAME],
  ['Hi {name}', 'Hallo {name', NAME],
  ['Hi {name}', 'Hallo {{name}}', NAME],
  ['Hi {name}', 'Hallo', NAME],
  ['Hi {name}', "L'{name}", NAME],
  ['Hi {name}', "C'est {name}", NAME],
  ['Hi <b>{name}</b>', 'Hallo <b>{name}', NAME],
  ['Hi {name}', 'Hallo {name}', { name: 7 }],
  ['{name, number}', '{name, number, integer} Stück', NAME],
  ['{name, plural, other {# days}}', '{name, plural, one {# Tag} other {# Tage}}', NAME],
  ['{name, plural, other {# days}}', '{name, plural, one {# Tag}}', NAME],
])('calls %j as %j an error only if it is shown broken', async (en, de, options) => {
  const { shown, errors } = await compare({ en, 'de-CH': de }, options);
  expect(errors.length > 0).toBe(!shown.includes('7') || /[{}]/.test(shown));
});

it.each([
  { en: 'One', de: 'Eins', 'de-CH': undefined },
  { en: 'One', fr: 'Un', 'de-CH': undefined },
  { en: 'One', 'de-CH': null },
  { en: 'One', 'de-CH': 'Eins {{so}}' },
])('calls a key of %j missing only if the source language is shown', async (messages) => {
  const { shown, errors } = await compare(messages);
  expect(errors.length > 0).toBe(shown === 'One');
});

it('only warns of an empty message, for which the fallback is shown', async () => {
  expect(await compare({ en: 'One', 'de-CH': '' })).toEqual({ shown: 'One', errors: [] });
});
