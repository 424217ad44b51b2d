import { describe, expect, it } from 'vitest';
import { angularFindings, component } from '../testing/angularProjects.ts';
import {
  findingsOf,
  I18NEXT,
  i18nextComponent,
  messagesFor,
  NEXT_INTL,
  nextIntlComponent,
} from '../testing/projects.ts';

const withI18next = (code: string, en: object, more = {}) =>
  findingsOf({ ...I18NEXT, 'locales/en.json': en, 'src/Page.tsx': i18nextComponent(code), ...more });

describe('i18next', () => {
  it.each([
    `t(['status', props.id].join('.'))`,
    `t('status.'.concat(props.id))`,
    `t(new Map([[1, 'status.open'], [2, 'status.done']]).get(props.id))`,
    `t.call(null, 'status.open'); t('status.done')`,
  ])('follows %s', async (code) => {
    expect(await withI18next(code, messagesFor(['status.open', 'status.done', 'old']))).toEqual([
      'warning orphan-keys en old',
    ]);
  });

  it.each([
    `const latest = useRef(t); latest.current('cart.pay')`,
    `const say = useContext(Words); say('cart.pay')`,
    `class Cart { constructor(say) { this.say = say; } label() { return this.say('cart.pay'); } }`,
  ])('keeps the key of a translator that is carried: %s', async (code) => {
    expect(await withI18next(`t('title'); ${code}`, messagesFor(['title', 'cart.pay', 'old']))).toEqual([
      'warning orphan-keys en old',
    ]);
  });

  it.each([`constructor(say) { this.say = say; }`, `constructor(private say: Say) {}`])(
    'keeps a word that a field is called with, but not one for an inherited method: %s',
    async (setup) => {
      const code = `t('title'); class Cart extends Base { label() { this.emit('old'); return this.say('pay'); } ${setup} }`;
      expect(await withI18next(code, messagesFor(['title', 'pay', 'old']))).toEqual([
        'warning orphan-keys en old',
      ]);
    },
  );

  describe('without a key separator', () => {
    const setup = { 'src/i18n.ts': `import i18next from 'i18next'; i18next.init({ keySeparator: false });` };
    const en = { 'cart.title': 'Cart', cart: { pay: 'Pay' } };

    it('does not find a nested key', async () => {
      const de = { cart: { title: 'Korb' }, 'cart.pay': 'Zahlen' };
      expect(
        await withI18next(`t('cart.title'); t('cart.pay')`, en, { ...setup, 'locales/de.json': de }),
      ).toEqual(['error missing-keys de cart.title', 'error missing-keys en cart.pay']);
    });

    it.each([`t('cart.pay', { keySeparator: '.' })`, `t('cart', { returnObjects: true })`])(
      'accepts %s',
      async (call) => {
        expect(await withI18next(`t('cart.title'); ${call}`, en, setup)).toEqual([]);
      },
    );

    it('takes a nested source to be flattened on loading', async () => {
      expect(await withI18next(`t('cart.pay')`, messagesFor(['cart.pay']), setup)).toEqual([]);
    });
  });

  it('finds an included message by its context, but only if there is one', async () => {
    const en = { a: '$t(friend, {"context": "{{kind}}"})', b: '$t(friend)', friend_old: 'An old friend' };
    expect(await withI18next(`t('a', { kind: props.kind }); t('b')`, en)).toEqual([
      'error message-syntax en b',
    ]);
  });

  it('takes a file for a locale by its keys, where three letters could be either', async () => {
    const more = { 'locales/fil.json': { a: 'Isa' }, 'locales/new.json': { draft: 'Draft' } };
    expect(await withI18next(`t('a'); t('b')`, { a: 'One', b: 'Two' }, more)).toEqual([
      'error missing-keys fil b',
    ]);
  });

  it('obeys the separator and the marks of one call', async () => {
    const code = `t('time:short', { nsSeparator: false }); t('help', { interpolation: { prefix: '[', suffix: ']' } })`;
    expect(await withI18next(code, { 'time:short': 'Time', help: 'Type {{name}}' })).toEqual([]);
  });

  it('names a missing key with dots, whatever the separator', async () => {
    const setup = `import i18next from 'i18next'; i18next.init({ keySeparator: '/' });`;
    expect(
      await withI18next(`t('cart/pay'); t('cart/gone')`, messagesFor(['cart.pay']), { 'src/i18n.ts': setup }),
    ).toEqual(['error missing-keys en cart.gone']);
  });

  it('reports a number or an array in place of text, unless the call takes it', async () => {
    const code = `t('a'); t('b'); t('c', { joinArrays: ' ' }); t('firstDay')`;
    const de = { a: 5, b: ['Eins'], c: ['Eins'], firstDay: 1 };
    expect(
      await withI18next(code, { a: 'One', b: 'One', c: 'One', firstDay: '0' }, { 'locales/de.json': de }),
    ).toEqual(['error missing-keys de a', 'error missing-keys de b']);
  });

  it('sees a copy of the source through a no-break space', async () => {
    const de = { a: 'Choose a\u00A0seat for your journey' };
    expect(
      await withI18next(`t('a')`, { a: 'Choose a seat for your journey' }, { 'locales/de.json': de }),
    ).toEqual(['warning source-identical de a']);
  });
});

it('reports an array in place of text for next-intl, unless it is taken raw', async () => {
  expect(
    await findingsOf({
      ...NEXT_INTL,
      'messages/en.json': { a: 'One', b: 'One' },
      'messages/de.json': { a: ['Eins'], b: ['Eins'] },
      'app/page.tsx': nextIntlComponent(`t('a'); t.raw('b')`),
    }),
  ).toEqual(['error missing-keys de a']);
});

it('requires no id that react-intl code first looks for among the messages', async () => {
  expect(
    await findingsOf({
      'package.json': { dependencies: { 'react-intl': '^7' } },
      'lang/en.json': { title: 'Title' },
      'src/Page.tsx': `export const texts = (intl) => [
        intl.formatMessage({ id: 'title' }),
        intl.messages['extra'] && intl.formatMessage({ id: 'extra' }),
        intl.locale && intl.formatMessage({ id: 'gone' }),
      ];`,
    }),
  ).toEqual(['error missing-keys en gone']);
});

it('names the missing key of a Transloco scope after its file', async () => {
  expect(
    await angularFindings(
      '@jsverse/transloco',
      { title: 'Title' },
      {
        'src/assets/i18n/admin-page/en.json': { users: 'Users' },
        ...component(
          `{{ 'title' | transloco }} {{ 'adminPage.users' | transloco }} {{ 'adminPage.gone' | transloco }}`,
        ),
      },
    ),
  ).toEqual(['error missing-keys en admin-page:gone']);
});

it("takes a Flutter widget's field for no message", async () => {
  expect(
    await findingsOf({
      'pubspec.yaml': 'name: app',
      'lib/l10n/app_en.arb': { save: 'Save', title: 'Title' },
      'lib/main.dart': 'build(context) => [Text(AppLocalizations.of(context)!.save), Text(widget.title)];',
    }),
  ).toEqual(['warning orphan-keys en title']);
});

it('keeps the messages that a Dart pattern takes apart', async () => {
  expect(
    await findingsOf({
      'pubspec.yaml': 'name: app',
      'lib/l10n/app_en.arb': { save: 'Save', title: 'Title', open: 'Open', old: 'Old' },
      'lib/main.dart': `build(context) {
        final AppLocalizations(:save, title: heading) = AppLocalizations.of(context)!;
        return Row(old: AppLocalizations.of(context)!.open);
      }`,
    }),
  ).toEqual(['warning orphan-keys en old']);
});

describe('a home-made translator with few calls', () => {
  const check = (code: string) =>
    findingsOf({
      'package.json': { name: 'app' },
      'src/locales/en.json': messagesFor(['status.open', 'home.old']),
      'src/i18n.ts': `import en from './locales/en.json'; export const t = (key) => get(en, key);`,
      'src/page.ts': `import { t } from './i18n'; export const page = (id) => ${code};`,
    });

  it('has its missing key reported', async () => {
    expect(await check(`t('status.open') + t('home.gone')`)).toEqual([
      'error missing-keys en home.gone',
      'warning orphan-keys en home.old',
    ]);
  });

  it.each(['t(`status.${id}`)', `t(id ? 'status.open' : null)`])('is known by %s alone', async (code) => {
    expect(await check(code)).toEqual(['warning orphan-keys en home.old']);
  });
});
