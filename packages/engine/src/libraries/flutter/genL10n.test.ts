import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { scanDart } from '../../scanners/dart/scanDart.ts';
import { createGenL10nSyntax } from '../../syntaxes/genL10n.ts';
import { type Files, findingsOf } from '../../testing/projects.ts';

const USE = 'AppLocalizations.of(context)!';
const check = (messages: object, code: string, files: Files = {}) =>
  findingsOf({
    'pubspec.yaml': 'name: app',
    'lib/l10n/app_en.arb': messages,
    'lib/main.dart': code,
    ...files,
  });

describe('uses', () => {
  const messages = { title: 'Title', old: 'Old' };

  it.each([
    `f() => ${USE}.NAME;`,
    `f() { final l = ${USE}; return l.NAME; }`,
    `f() { var l = AppLocalizations.of(context); return '\${l?.NAME} x'; }`,
    'f(AppLocalizations? texts) => texts!.NAME;',
    'class A { final AppLocalizations texts; f() => widget.texts.NAME; }',
    `extension on BuildContext { AppLocalizations get l10n => ${USE}; } f() => context.l10n.NAME;`,
    'f() => Localizations.of<AppLocalizations>(context, AppLocalizations)!.NAME;',
    'typedef L = AppLocalizations; f() => L.of(context).NAME;',
  ])('follows %s', async (code) => {
    const both = `${code.replace('NAME', 'title')}\n${code.replace('NAME', 'gone')}`;
    expect(await check(messages, both)).toEqual(['error missing-keys en gone', 'warning orphan-keys en old']);
  });

  it.each([
    `// l.old\n/* /* nested */ l.old */ const s = 'l.old', r = r'\${l.old}';`,
    'f(Order order) => order.old;',
    'f() { final order = Order(); return Icons.old + order.old; }',
  ])('takes %s for no use', async (code) => {
    expect(await check(messages, `g() => ${USE}.title;\n${code}`)).toEqual(['warning orphan-keys en old']);
  });

  it.each([
    'final labels = [(l) => l.old, (l) => l.other];',
    'extension Names on AppLocalizations { String get both => old; } f(AppLocalizations l) => l.both + l.localeName;',
  ])('stays silent about %s', async (code) => {
    expect(await check(messages, `g() => ${USE}.title;\n${code}`)).toEqual([]);
  });

  it('counts generated code that picks messages, but not tests', async () => {
    const code = 'f(AppLocalizations l) => Text("Not ours", l.old);';
    expect(
      await check(messages, `g() => ${USE}.title;`, { 'lib/hints.dart': `// Auto-generated\n${code}` }),
    ).toEqual([]);
    expect(await check(messages, `g() => ${USE}.title;`, { 'integration_test/a.dart': code })).toHaveLength(
      1,
    );
  });

  it('tells no orphans where the class never appears', async () => {
    expect(await check(messages, 'f() => t.title;')).toEqual([]);
  });
});

it('reads l10n.yaml', async () => {
  const files = {
    'l10n.yaml':
      'arb-dir: assets/texts\ntemplate-arb-file: intl_de.arb\noutput-class: L10n\nuse-escaping: true',
    'assets/texts/intl_de.arb': { a: "Geht''s '{so}'", old: 'Alt' },
    'assets/texts/intl_fr.arb': { a: "C'est", old: 'Vieux' },
  };
  expect(await check({ a: 'A' }, 'f() => L10n.of(context).a;', files)).toEqual([
    'error message-syntax fr a',
    'warning orphan-keys de old',
  ]);
});

it('lets a region inherit from its language', async () => {
  const files = { 'lib/l10n/app_pt.arb': { a: 'Um' }, 'lib/l10n/app_pt_BR.arb': {} };
  expect(await check({ a: 'One' }, `f() => ${USE}.a;`, files)).toEqual([]);
});

it('accepts a placeholder that the template declares, and keeps to the length that it states', async () => {
  const messages = { a: 'Hi', '@a': { description: 'Button, max 8 characters', placeholders: { name: {} } } };
  const files = {
    'lib/l10n/app_de.arb': { a: 'Hallo {name}' },
    'lib/l10n/app_fr.arb': { a: 'Bien le bonjour {nom}' },
  };
  expect(await check(messages, `f() => ${USE}.a(name);`, files)).toEqual([
    'error length-limit fr a',
    'error placeholder-mismatch fr a',
  ]);
});

it('reports text that is plainly hardcoded', async () => {
  const code = `f() => [Text('Hello ' "there, $name"), TextField(hintText: 'Your name'), Text('$count'), Text('Save'.tr()), Key('Some key'),
    Text('Debug only'), // i18n-ignore
  ];`;
  expect(await check({}, code)).toEqual([
    'warning hardcoded-attribute Your name',
    'warning hardcoded-jsx Hello there, {…}',
  ]);
});

describe('messages', () => {
  const { parse } = createGenL10nSyntax({ usesEscaping: false });

  it('takes apostrophes, tags and # for text, and =1 for the form "one"', () => {
    expect(parse("d'{name} <b>")).toEqual(["d'", { kind: 'argument', name: 'name' }, ' <b>']);
    expect(parse('{n, plural, =1{a} other{#}}')).toMatchObject([
      {
        branches: new Map([
          ['one', ['a']],
          ['other', ['#']],
        ]),
      },
    ]);
  });

  it.each([
    '{n, number}',
    '{n, plural, =3{a} other{b}}',
    '{n, plural, one{a}}',
    '{n, selectordinal, other{a}}',
    'a }',
    '{имя}',
    '{{n}}',
  ])('refuses %s, as the generator does', (text) => expect(parse(text)).toHaveProperty('reason'));

  it('takes other braces for text with relax-syntax', () => {
    const relaxed = createGenL10nSyntax({ usesEscaping: false, relaxedNames: ['n'] });
    expect(relaxed.parse('{ x } {n}')).toEqual(['{ x } ', { kind: 'argument', name: 'n' }]);
  });
});

it('gives a result for any text', () => {
  const pieces = [
    '{',
    '}',
    "'",
    '"""',
    '${',
    '/*',
    '*/',
    '(',
    ')',
    '.',
    '\\',
    'final ',
    'A ',
    'n',
    ',plural,',
    'other',
    '\n',
  ];
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((parts) => parts.join(''));
  fc.assert(
    fc.property(texts, (text) => {
      expect(scanDart('a.dart', text).failure).toBeUndefined();
      expect(createGenL10nSyntax({ usesEscaping: true }).parse(text)).toBeInstanceOf(Object);
    }),
    { seed: 1, numRuns: 300 },
  );
  expect(scanDart('a.dart', "'${".repeat(20_000)).failure?.reason).toContain('too deeply');
});
