import { describe, expect, it } from 'vitest';
import { angularFindings, component } from '../../testing/angularProjects.ts';
import { type Files, messagesFor } from '../../testing/projects.ts';

const check = (messages: object, files: Files) => angularFindings('@ngx-translate/core', messages, files);
const KEYS = messagesFor(['S.A', 'S.B', 'OLD']);
const ONLY_OLD = ['warning orphan-keys en OLD'];
const TREE = `const T = { S: { A: 'S.A', B: 'S.B' }, OLD: 'OLD' };`;

describe('templates', () => {
  it.each([
    [`{{ 'S.A' | translate | uppercase }} <img [alt]="'S.B' | translate">`],
    [`{{ 'S.' + state | translate }}`, `state = 'A';`],
    [`{{ 'S.' + state | uppercase | translate }}`],
    ['{{ `S.${state()}` | translate }}', `state = signal('A');`],
    [`<p translate> S.A </p><p [translate]="'S.B'">Fallback words</p>`],
    [`<p translate="S.A"></p><p translate>S.{{ state }}</p>`],
    [`<p *translateBlock="let t">{{ t('S.A') }}{{ t('S.B') }}</p>`],
    [
      `@if (a; as b) { {{ 'S.A' | translate }} } @else { @defer { } @placeholder { {{ 'S.B' | translate }} } }`,
    ],
    [
      `@switch (a) { @case (1) { {{ 'S.A' | translate }} } @default { @let k = 'S.B'; {{ k | translate }} } }`,
    ],
    [
      `@for (it of items; track it) { {{ it.key | translate }} }`,
      `items = [{ key: 'S.A' }, { key: 'S.B' }];`,
    ],
    [
      `<p *ngFor="let it of items">{{ it | translate }}</p>`,
      `items = []; go() { this.items.push('S.A', 'S.B'); }`,
    ],
    [`{{ key | translate }}`, `get key() { return this.on ? 'S.A' : 'S.B'; }`],
    [`{{ key() | translate }}`, `key = signal('S.A'); go() { this.key.set('S.B'); }`],
    [`{ n, plural, =1 {{{ 'S.A' | translate }}} other {{{ 'S.B' | translate }}} }`],
    [`<a href="mailto:a@b.c">a@if.io</a> {{ 'S.A' | translate }} {{ 'S.B' | translate }}`],
  ])('follows %s', async (template, members = '') => {
    expect(await check(KEYS, component(template, members))).toEqual(ONLY_OLD);
  });

  it('follows a key into a child component and through a pipe of the project', async () => {
    const child = `@Component({ selector: 'app-card', template: '{{ heading() | translate }}' })
      export class Card { heading = input.required<string>(); }
      @Pipe({ name: 'state' })
      export class State { constructor(private texts: TranslateService) {} transform(id) { return this.texts.instant(id); } }`;
    const template = `<app-card heading="S.A" /> {{ 'S.B' | state }} {{ 'S.GONE' | state }}`;
    expect(await check(KEYS, component(template, '', child))).toEqual([
      'error missing-keys en S.GONE',
      ...ONLY_OLD,
    ]);
  });

  it('reports hardcoded text, but no icon names, code or text that Angular translates', async () => {
    const template = `<h1 title="Your orders">Welcome back, {{ name }}</h1> <input [placeholder]="on ? 'Search here' : ''">
      <mat-icon>delete</mat-icon> <span class="material-icons">home</span> <i nz-icon>menu</i> <code>npm install</code>
      <p i18n i18n-title title="Read more">Built in</p> <p translate="no">Acme Rockets</p>
      <!-- i18n-ignore -->
      <p>Only for us</p>`;
    expect(await check({}, component(template))).toEqual([
      'warning hardcoded-attribute Search here',
      'warning hardcoded-attribute Your orders',
      'warning hardcoded-jsx Welcome back,',
    ]);
  });

  it('leaves plain HTML alone, and skips orphans where a template does not parse', async () => {
    const files = {
      ...component(`{{ 'S.A' | translate }}{{ 'S.B' | translate }}`),
      'src/index.html': '<p>Loading the app</p>',
    };
    expect(await check(KEYS, files)).toEqual(ONLY_OLD);
    expect(await check(KEYS, { ...files, 'src/app/broken.html': `</div>{{ 'OLD' | translate }}` })).toEqual(
      [],
    );
    expect(
      await check(KEYS, {
        ...files,
        'src/app/deep.html': `${'<div>\n'.repeat(10_000)}{{ 'OLD' | translate }}`,
      }),
    ).toEqual([]);
  });
});

describe('the service', () => {
  it.each([
    `constructor(private s: TranslateService) { s.get('S.A'); } go() { this.s.stream('S.B'); }`,
    `#s = inject(TranslateService); go() { this.#s.instant(['S.A', 'S.B']); }`,
    `s: TranslateService; go() { this.s.instant('S'); }`,
    `keys = [_('S.A'), _('S.B')];`,
  ])('follows %s', async (members) => {
    expect(await check(KEYS, component('', members))).toEqual(ONLY_OLD);
  });

  it('finds it in a base class, and takes no other `get` for it', async () => {
    const files = component(
      `{{ 'S.B' | translate }}`,
      '',
      `class Base { protected s = inject(TranslateService); }
      class Sub extends Base { go() { this.s.get('S.A'); this.s.get('S.GONE'); this.http.get('api.users'); } }`,
    );
    expect(await check(KEYS, files)).toEqual(['error missing-keys en S.GONE', ...ONLY_OLD]);
  });
});

it('passes over text that only developers see', async () => {
  const members = `go() { if (isDevMode()) alert('Cache is cold'); if (!environment.production && confirm('Drop all data?')) drop(); }`;
  expect(await check({}, component('', members))).toEqual([]);
});

describe('a tree of constants', () => {
  it('hides no orphans, even beside a key that is not known', async () => {
    const template = `{{ T.S.A | translate }} {{ data.label | translate }}`;
    const members = 'T: typeof T = T; open() { this.dialog.open({ label: T.S.B }); }';
    expect(await check(KEYS, component(template, members, TREE))).toEqual(ONLY_OLD);
  });

  it('hides none behind a function that is handed its key', async () => {
    const members =
      'T = T; s = inject(TranslateService); say(key) { this.s.instant(key); } go() { this.say(T.S.A); this.say(T.S.B); }';
    expect(await check(KEYS, component('', members, TREE))).toEqual(ONLY_OLD);
  });

  it('keeps a branch that is indexed or handed on', async () => {
    expect(await check(KEYS, component('{{ T.S[id] | translate }}', 'T = T;', TREE))).toEqual(ONLY_OLD);
    expect(await check(KEYS, component('{{ x | translate }}', 'go() { send(T.S); }', TREE))).toEqual(
      ONLY_OLD,
    );
  });

  it('is needed to tell orphans beside a key that is not known', async () => {
    expect(await check(KEYS, component(`{{ 'S.A' | translate }} {{ error.code | translate }}`))).toEqual([]);
  });
});

describe('messages', () => {
  const hello = { HI: 'Hello {{ user.name }}' };

  it('checks the values that a call passes', async () => {
    expect(await check(hello, component(`{{ 'HI' | translate: { user } }}`))).toEqual([]);
    expect(await check(hello, component(`<p translate [translateParams]="values">HI</p>`))).toEqual([]);
    expect(await check(hello, component(`{{ 'HI' | translate: { name } }}`))).toEqual([
      'error placeholder-mismatch en HI',
    ]);
  });

  it('refuses more than one space in the braces', async () => {
    const files = {
      ...component(`{{ 'HI' | translate: { user } }}`),
      'src/assets/i18n/de.json': { HI: 'Hallo {{  user.name }}' },
    };
    expect(await check(hello, files)).toEqual(['error message-syntax de HI']);
  });

  it('reads ICU with the messageformat compiler', async () => {
    const files = {
      ...component(
        `{{ 'N' | translate: { n } }}`,
        '',
        `import { C } from 'ngx-translate-messageformat-compiler';`,
      ),
      'src/assets/i18n/pl.json': { N: '{n, plural, one {# dzień} other {# dni}}' },
    };
    expect(await check({ N: '{n, plural, one {# day} other {# days}}' }, files)).toEqual([
      'warning plural-forms pl N',
    ]);
  });

  it("takes the source from the fallback language, and the files from the loader's prefix and suffix", async () => {
    const setup = `provideTranslateService({ fallbackLang: 'de', loader: provideTranslateHttpLoader({ prefix: './texts/', suffix: '.lang.json' }) });`;
    const files = {
      ...component(`{{ 'A' | translate }}`, '', setup),
      'public/texts/de.lang.json': { A: 'Eins' },
      'public/texts/en.lang.json': {},
    };
    expect(await check({ A: 'One' }, files)).toEqual(['error missing-keys en A']);
  });
});

it('takes a label for a key where keys are sentences', async () => {
  const members = `open() { this.dialog.open({ title: 'Delete the file' }); }`;
  expect(
    await check({ 'Delete the file': 'Delete the file' }, component('{{ data.title | translate }}', members)),
  ).toEqual([]);
});

it('only notes the text of a component that is named as a test page', async () => {
  const files = { 'src/app/colors-test.component.html': `<h1>All the buttons</h1>{{ 'A' | translate }}` };
  expect(await check({ A: 'A' }, files)).toEqual(['info hardcoded-jsx All the buttons']);
});
