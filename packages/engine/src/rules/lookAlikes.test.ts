import { describe, expect, it } from 'vitest';
import { findingsOf, I18NEXT, i18nextComponent, messagesFor } from '../testing/projects.ts';

describe('source-identical', () => {
  const check = (text: string, source = 'en', target = 'de') =>
    findingsOf(
      {
        ...I18NEXT,
        [`locales/${source}.json`]: { a: text },
        [`locales/${target}.json`]: { a: text },
        'src/Page.tsx': i18nextComponent(`t('a');`),
      },
      { config: { sourceLanguage: source } },
    );

  it.each([
    'sudo apt-get install xdg-utils curl',
    'Google Cloud Tag Manager',
    'Lorem ipsum dolor sit amet',
    'Katniss, Peeta, Clove, Cato, Johanna',
    'Georgia, Times New Roman, serif',
  ])('accepts %j', async (text) => {
    expect(await check(text)).toEqual([]);
  });

  it('accepts English in English, where a Chinese source has it too', async () => {
    expect(await check('Not in the allowed list', 'zh', 'en')).toEqual([]);
    expect(await check('Not in the allowed list', 'zh', 'ru')).toEqual(['warning source-identical ru a']);
  });

  it('only notes a sentence that two close languages share', async () => {
    expect(await check('Du kan slette din konto her', 'da', 'nb')).toEqual(['info source-identical nb a']);
  });
});

describe('naming-consistency', () => {
  const usual = Array.from({ length: 20 }, (_, n) => `usualKey${n}`);
  const check = (keys: string[], code = '') =>
    findingsOf({
      ...I18NEXT,
      'locales/en.json': messagesFor([...usual, ...keys]),
      'src/Page.tsx': i18nextComponent([...usual, ...keys].map((key) => `t('${key}');`).join('') + code),
    });

  it('accepts locale codes, a group with a style of its own, and a group that data names', async () => {
    expect(await check(['pt-br'])).toEqual([]);
    expect(await check(['codes.not_found', 'codes.too_big', 'codes.timed_out'])).toEqual([]);
    expect(await check(['status.on_hold'], 't(`status.${props.status}`);')).toEqual([]);
  });

  it('still reports a stray name', async () => {
    expect(await check(['no_data'])).toEqual(['warning naming-consistency en no_data']);
  });
});

it('lets a translation stress a word with another tag, if the call renders that one', async () => {
  const check = (zh: string) =>
    findingsOf({
      ...I18NEXT,
      'locales/en.json': { a: 'The <i>small</i> one' },
      'locales/zh.json': { a: zh },
      'src/Page.tsx': i18nextComponent('return <Trans i18nKey="a" />;'),
    });
  expect(await check('<strong>小</strong>的')).toEqual([]);
  expect(await check('<em>小</em>的')).toEqual(['error tag-mismatch zh a']);
  expect(await check('小的')).toEqual(['warning tag-mismatch zh a']);
});
