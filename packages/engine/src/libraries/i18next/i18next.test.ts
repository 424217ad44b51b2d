import { describe, expect, it } from 'vitest';
import { type Files, findingsOf, I18NEXT, i18nextComponent, messagesFor } from '../../testing/projects.ts';

const IMPORTS = `import i18n, { t as globalT } from 'i18next';
import { Trans, Translation, useTranslation, withTranslation } from 'react-i18next';\n`;

const init = (options: string): Files => ({
  'src/i18n.ts': `import i18n from 'i18next'; i18n.init(${options});`,
});

function check(code: string, en: object, more: Files = {}) {
  return findingsOf({ ...I18NEXT, 'locales/en.json': en, 'src/Page.tsx': i18nextComponent(code), ...more });
}

it.each([
  `const { t } = useTranslation('shop'); t(KEY);`,
  `const [t] = useTranslation(['shop', 'translation']); t(KEY);`,
  `const { t: say } = useTranslation('shop'); say(KEY);`,
  `const { i18n: instance } = useTranslation('other'); instance.t(KEY, { ns: 'shop' });`,
  `globalT('shop:' + KEY);`,
  `i18n.getFixedT(null, 'shop')(KEY);`,
  `const t = i18n.t.bind(i18n); t(KEY, { ns: 'shop' });`,
  `i18n.createInstance().init({}, (error, t) => t(KEY, { ns: 'shop' }));`,
  `i18n.init({}).then((t) => t(KEY, { ns: 'shop' }));`,
  `const Page = ({ t }) => t(KEY); export default withTranslation('shop')(Page);`,
  `class Page { render() { const { t } = this.props; return t(KEY); } } withTranslation('shop')(Page);`,
  `<Translation ns="shop">{(t) => t(KEY)}</Translation>;`,
  `<Trans ns="shop" i18nKey={KEY} />;`,
  `<Trans ns="shop">{KEY}</Trans>;`,
  `const { t } = useTranslation('shop'); <Trans t={t} i18nKey={KEY} />;`,
  `const { t } = useTranslation('shop'); t(($) => $[KEY]);`,
  `const { t } = useTranslation(['translation', 'shop']); t(($) => $.shop[KEY]);`,
  `async function open(lng, ns) { return { t: i18n.getFixedT(lng, Array.isArray(ns) ? ns[0] : ns) }; }
   const { t } = await open('en', 'shop'); t(KEY); await open('en', 'translation');`,
])('ties %s to its namespace', async (code) => {
  const run = (key: string) =>
    findingsOf({
      ...I18NEXT,
      'locales/en/translation.json': { cart: 'Cart', gone: 'Gone' },
      'locales/en/shop.json': { cart: 'Cart' },
      'src/Page.tsx': IMPORTS + code.replaceAll('KEY', `'${key}'`),
    });
  const elsewhere = ['warning orphan-keys en translation:cart', 'warning orphan-keys en translation:gone'];
  expect(await run('cart')).toEqual(elsewhere);
  expect(await run('gone')).toEqual([
    'error missing-keys en shop:gone',
    'warning orphan-keys en shop:cart',
    ...elsewhere,
  ]);
});

it('follows a dotted selector', async () => {
  expect(
    await check('t(($) => $.a.b); t(($) => $.c[props.kind]);', messagesFor(['a.b', 'a.x', 'c.d'])),
  ).toEqual(['warning orphan-keys en a.x']);
});

it('only warns about an absent key that has text of its own', async () => {
  const code = `t('a', 'Text'); t('b', { defaultValue: 'Text' }); t('Save all changes');
    return <Trans i18nKey="c">Some text</Trans>;`;
  expect(await check(code, {})).toEqual(
    ['Save all changes', 'a', 'b', 'c'].map((key) => `warning missing-keys en ${key}`),
  );
});

it('keeps keys that other messages include', async () => {
  const en = {
    a: 'By $t(brand) and $t(pet, {"count": 2})',
    brand: 'Acme',
    pet_one: 'cat',
    pet_other: 'cats',
    old: 'Old',
  };
  expect(await check(`t('a');`, en)).toEqual(['warning orphan-keys en old']);
});

it('reads the groups of a single file as namespaces', async () => {
  expect(await check(`t('a'); t('shop:b'); t('shop:c');`, messagesFor(['translation.a', 'shop.b']))).toEqual([
    'error missing-keys en shop.c',
  ]);
});

it('follows a file that resources loads under another name', async () => {
  const findings = await findingsOf({
    ...I18NEXT,
    'src/locales/en/main.json': { a: 'A' },
    'src/locales/en/extra.json': { a: 'A' },
    'src/i18n.ts': `import i18n from 'i18next'; import main from './locales/en/main.json';
      i18n.init({ resources: { en: { translation: main } } }); i18n.t('a');`,
  });
  expect(findings).toEqual(['warning orphan-keys en extra:a']);
});

it('reads next-i18next.config.js, and takes common as the default namespace', async () => {
  const findings = await findingsOf({
    'package.json': { dependencies: { 'next-i18next': '^15' } },
    'next-i18next.config.js': `module.exports = { i18n: { defaultLocale: 'de', locales: ['de', 'en'] } };`,
    'public/locales/de/common.json': { a: 'A' },
    'public/locales/de/other.json': { a: 'A' },
    'public/locales/en/common.json': {},
    'public/locales/en/other.json': { a: 'A' },
    'pages/index.js': `import { useTranslation } from 'next-i18next'; useTranslation().t('a');`,
  });
  expect(findings).toEqual(['error missing-keys en common:a', 'warning orphan-keys de other:a']);
});

it('honours interpolation settings, also when code is skipped', async () => {
  const files = {
    ...I18NEXT,
    ...init(`{ interpolation: { prefix: '[[', suffix: ']]', defaultVariables: { app: 'Acme' } } }`),
    'locales/en.json': { a: 'Hi [[name]]', b: '{{not}} one' },
    'locales/de.json': { a: 'Hallo', b: 'Keiner in [[app]]' },
  };
  expect(await findingsOf(files, { skipCode: true })).toEqual(['error placeholder-mismatch de a']);
});

it('only warns about an empty translation that falls back', async () => {
  const more = { 'locales/de.json': { a: '' }, ...init('{ returnEmptyString: false }') };
  expect(await check(`t('a');`, { a: 'A' }, more)).toEqual(['warning empty-translation de a']);
});

it('reads ICU where the plugin is installed', async () => {
  const more = {
    'package.json': { dependencies: { i18next: '^25', 'i18next-icu': '^2' } },
    'locales/de.json': { a: 'Hallo {nom}' },
  };
  expect(await check(`t('a', { name });`, { a: 'Hi {name}' }, more)).toEqual([
    'error placeholder-mismatch de a',
  ]);
});

it('notes a context variant that a language does without', async () => {
  const en = { friend: 'Friend', friend_female: 'Girlfriend' };
  expect(
    await check(`t('friend', { context: props.gender });`, en, { 'locales/tr.json': { friend: 'Dost' } }),
  ).toEqual(['info missing-keys tr friend_female']);
});

describe('plural keys', () => {
  const en = { day_one: '{{count}} day', day_other: '{{count}} days' };
  const call = `t('day', { count: 2 });`;

  it('are needed as each language counts', async () => {
    const more = {
      'locales/ja.json': { day_other: '{{count}}日' },
      'locales/fr.json': { day_one: '{{count}} jour', day_other: '{{count}} jours' },
      'locales/cz.json': { day_one: '{{count}} den', day_many: '{{count}} dne', day_other: '{{count}} dní' },
      'locales/zun.json': { day_other: '{{count}} x' },
    };
    expect(await check(call, en, more)).toEqual([
      'error missing-keys cz day_few',
      'info missing-keys fr day_many',
    ]);
  });

  it('may leave out the count only where the form implies it', async () => {
    const many = { day_few: '{{count}} дня', day_many: '{{count}} дней', day_other: '{{count}} дня' };
    const more = {
      'locales/de.json': { day_one: 'Ein Tag', day_other: '{{count}} Tage' },
      'locales/ru.json': { day_one: 'Один день', ...many },
    };
    expect(await check(call, en, more)).toEqual(['error placeholder-mismatch ru day_one']);
  });

  it('have ordinal forms', async () => {
    const places = {
      p_ordinal_one: '{{count}}st',
      p_ordinal_two: '{{count}}nd',
      p_ordinal_other: '{{count}}th',
    };
    const more = { 'locales/de.json': { p_ordinal_other: '{{count}}.' } };
    expect(await check(`t('p', { count, ordinal: true });`, places, more)).toEqual([
      'error missing-keys en p_ordinal_few',
    ]);
  });

  it('may be added by a translation alone', async () => {
    const more = { 'locales/de.json': { day_one: 'Ein Tag', day_other: '{{count}} Tage' } };
    expect(await check(call, { day: 'Days: {{count}}' }, more)).toEqual([]);
  });

  it('are not confused with keys that only end alike', async () => {
    const keys = messagesFor(['step_one', 'step_two', 'kind_other', 'kind_food']);
    const code = 't("step_one"); t("step_two"); t(`kind_${props.kind}`);';
    expect(await check(code, keys, { 'locales/pl.json': keys })).toEqual([]);
  });

  it('have the old suffixes before version 21', async () => {
    const more = {
      'package.json': { dependencies: { i18next: '^19.0.0' } },
      'locales/ru.json': { day_0: '{{count}} день', day_1: '{{count}} дня', day_2: '{{count}} дней' },
    };
    expect(await check(call, { day: '{{count}} day', day_plural: '{{count}} days' }, more)).toEqual([]);
  });
});
