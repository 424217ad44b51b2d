import { expect, it } from 'vitest';
import { angularFindings, component } from '../../testing/angularProjects.ts';
import { type Files, messagesFor } from '../../testing/projects.ts';

const check = (messages: object, files: Files) => angularFindings('@jsverse/transloco', messages, files);
const KEYS = messagesFor(['s.a', 's.b', 'old']);
const configured = (config: string) => `provideTransloco({ config: { ${config} } });`;

it.each([
  [`<p *transloco="let t">{{ t('s.a') }}<b *transloco="let t; read: 's'">{{ t('b') }}</b></p>`, ''],
  [`<p *transloco="let say; prefix: 's'" [title]="say('a')">{{ say('b') }}</p>`, ''],
  [`<ng-template transloco translocoPrefix="s" let-t>{{ t(id) }}</ng-template>`, ''],
  [`<p *transloco="let t; read: 's'">{{ t('a') }}</p><ng-template let-t="t">{{ t('b') }}</ng-template>`, ''],
  [`{{ 's.a' | transloco }} <p transloco="s.b"></p>`, ''],
  ['', `s = inject(TranslocoService); go() { this.s.selectTranslate('s.a'); translate('s.b'); }`],
  ['', `constructor(s: TranslocoService) { s.translateObject('s'); }`],
  ['', `key = signal('s.a'); texts = translateSignal([this.key, 's.b']);`],
])('follows %s%s', async (template, members) => {
  expect(await check(KEYS, component(template, members))).toEqual(['warning orphan-keys en old']);
});

it('names a missing key with its prefix', async () => {
  const template = `<p *transloco="let t; read: 's'">{{ t('a') }}{{ t('gone') }}</p>`;
  expect(await check(messagesFor(['s.a']), component(template))).toEqual(['error missing-keys en s.gone']);
});

it('finds scopes in their folders, under their names or aliases', async () => {
  const template = `{{ 'home' | transloco }} {{ 'adminPage.title' | transloco }} {{ 'list.title' | transloco }} {{ 'title' | transloco }}`;
  const members = `go() { translate('save', {}, 'admin-page/en'); }`;
  const files = {
    ...component(
      template,
      members,
      `provideTranslocoScope('admin-page', { scope: 'todos', alias: 'list' });`,
    ),
    'src/assets/i18n/admin-page/en.json': messagesFor(['title', 'save', 'old']),
    'src/assets/i18n/todos/en.json': messagesFor(['title']),
  };
  expect(await check({ home: 'Home' }, files)).toEqual([
    'error missing-keys en title',
    'warning orphan-keys en admin-page:old',
  ]);
});

it('finds an alias that a route provides', async () => {
  const routes = `import { TRANSLOCO_SCOPE } from '@jsverse/transloco';
    const routes = [{ providers: [{ provide: TRANSLOCO_SCOPE, useValue: { scope: 'todos', alias: 'list' } }] }];`;
  const files = {
    ...component(`{{ 'home' | transloco }} {{ 'list.title' | transloco }}`, '', routes),
    'src/assets/i18n/todos/en.json': messagesFor(['title']),
  };
  expect(await check({ home: 'Home' }, files)).toEqual([]);
});

it('finds a scope that brings its own loader', async () => {
  const files = {
    ...component(
      `{{ 'home' | transloco }} {{ 'shop.title' | transloco }}`,
      '',
      `provideTranslocoScope({ scope: 'shop', loader });`,
    ),
    'src/app/store/i18n/en.json': messagesFor(['title']),
    'src/assets/i18n/admin/en.json': {},
    'src/assets/i18n/todos/en.json': {},
  };
  expect(await check({ home: 'Home' }, files)).toEqual([]);
});

it('takes a key in braces for a reference, and anything else for a value', async () => {
  const messages = { common: { app: 'Acme' }, hi: '{{ common.app }} greets {{name}}' };
  expect(await check(messages, component(`{{ 'hi' | transloco: { name } }}`))).toEqual([]);
  expect(await check(messages, component(`{{ 'hi' | transloco }}`))).toEqual([
    'error placeholder-mismatch en hi',
  ]);
});

it('reads its own marks for values, and ICU beside them', async () => {
  const call = `{{ 'hi' | transloco }}`;
  expect(
    await check({ hi: 'Hi <<<name>>>' }, component(call, '', configured(`interpolation: ['<<<', '>>>']`))),
  ).toEqual(['error placeholder-mismatch en hi']);
  const plugin = `import { p } from '@jsverse/transloco-messageformat';`;
  const messages = { hi: '{{ name }} has {n, plural, one {a day} other {# days}}' };
  expect(await check(messages, component(`{{ 'hi' | transloco: { name, n } }}`, '', plugin))).toEqual([]);
  expect(await check(messages, component(`{{ 'hi' | transloco: { name } }}`, '', plugin))).toEqual([
    'error placeholder-mismatch en hi',
  ]);
});

it('lets an empty translation fall back only where the config says so', async () => {
  const files = (config: string) => ({
    ...component(`{{ 'a' | transloco }}`, '', configured(config)),
    'src/assets/i18n/de.json': { a: '' },
  });
  expect(await check({ a: 'A' }, files(''))).toEqual(['error empty-translation de a']);
  expect(await check({ a: 'A' }, files(`missingHandler: { useFallbackTranslation: true }`))).toEqual([
    'warning empty-translation de a',
  ]);
});

it('only warns about a locale that is not available', async () => {
  const files = {
    ...component(`{{ 'a' | transloco }}`, '', configured(`availableLangs: [{ id: 'en' }, { id: 'de' }]`)),
    'src/assets/i18n/de.json': {},
    'src/assets/i18n/fr.json': {},
  };
  expect(await check({ a: 'A' }, files)).toEqual(['error missing-keys de a', 'warning missing-keys fr a']);
});

it('misses no key that code adds itself', async () => {
  const members = `constructor(s: TranslocoService) { s.setTranslationKey('b', 'B'); s.setTranslation({ c: { d: 'D' } }); }`;
  const template = `{{ 'a' | transloco }} {{ 'b' | transloco }} {{ 'c.d' | transloco }}`;
  expect(await check({ a: 'A' }, component(template, members))).toEqual([]);
});
