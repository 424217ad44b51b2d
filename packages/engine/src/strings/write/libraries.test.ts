import { describe, expect, it } from 'vitest';
import { VARIANTS_MARK } from '../../syntaxes/inlang.ts';
import { lines } from '../../testing/editing.ts';
import { expectRefused, expectWritten, plan, using } from '../../testing/plannedWrites.ts';

const po = (...entries: string[]) => `${['msgid ""\nmsgstr ""', ...entries].join('\n\n')}\n`;

describe('vue-i18n', () => {
  const app = {
    ...using('vue-i18n'),
    'locales/en.json': { g: 'G' },
    'locales/de.json': { g: 'Ge' },
    'locales/fr.json': {},
  };
  const TEMPLATE = "<template><p>{{ $t('a') }}</p></template>";

  it('edits the blocks and options of components', async () => {
    const written = await expectWritten(
      {
        ...app,
        'src/A.vue': lines(
          TEMPLATE,
          '<i18n>',
          '{ "en": { "a": "A", "b": "B" }, "de": { "b": "Be" } }',
          '</i18n>',
        ),
        'src/B.vue': lines(
          '<i18n locale="en" lang="yaml">',
          'a: A',
          '</i18n>',
          '<i18n locale="de" lang="yaml">',
          'a: Ah',
          '</i18n>',
          TEMPLATE,
        ),
        'src/C.vue': lines(
          TEMPLATE,
          '<script setup>',
          "import { useI18n } from 'vue-i18n';",
          "useI18n({ messages: { en: { a: 'A' }, de: { a: 'Ah' } } });",
          '</script>',
        ),
        'src/D.vue': lines(TEMPLATE, '<i18n src="./d.yaml"></i18n>'),
        'src/d.yaml': lines('en:', '  a: A', 'de:', '  a: Ah'),
      },
      {
        'de src/A.vue:a': 'X',
        'fr src/A.vue:a': 'F',
        'en src/B.vue:a': 'Longer',
        'de src/B.vue:a': 'Neu',
        'de src/C.vue:a': '</script>',
        'de src/d.yaml:a': 'Z',
      },
    );
    expect(written['src/A.vue']).toContain('"de": { "a": "X", "b": "Be" }');
  });

  it('edits the layer that wins, and removes a key from all layers', async () => {
    const config =
      "export default defineNuxtConfig({ i18n: { locales: [{ code: 'en', file: 'en.json' }, { code: 'de', file: 'de.json' }] } })";
    const written = await expectWritten(
      {
        ...using('@nuxtjs/i18n'),
        'nuxt.config.ts': config,
        'i18n/locales/en.json': { a: 'A', b: 'B', own: 'O' },
        'i18n/locales/de.json': { a: 'oben', b: 'oben' },
        'layers/base/nuxt.config.ts': config,
        'layers/base/i18n/locales/en.json': { a: 'A', b: 'B', base: 'C' },
        'layers/base/i18n/locales/de.json': { a: 'unten', b: 'unten' },
      },
      { 'de a': 'neu', 'de b': null, 'de own': 'eigen', 'de base': 'Basis' },
    );
    expect(Object.values(written).map((text) => JSON.parse(text))).toEqual([
      { a: 'neu', own: 'eigen' },
      { a: 'unten', base: 'Basis' },
    ]);
  });
});

describe('react-intl', () => {
  it('refuses a source text that lives in the code, and compiled files', async () => {
    const page =
      'import { FormattedMessage } from "react-intl";\nexport default () => <FormattedMessage id="a" defaultMessage="A" />;';
    const files = {
      ...using('react-intl'),
      'src/Page.tsx': page,
      'lang/de.json': { a: 'B' },
      'lang/fr.json': { a: 'C' },
    };
    await expectRefused(files, { 'en a': 'X' }, /written in src\/Page.tsx; change it there/);
    await expectWritten(files, { 'de a': 'X', 'it a': 'Y' });
    const compiled = { a: [{ type: 0, value: 'A' }] };
    await expectRefused(
      { ...using('react-intl'), 'lang/en.json': compiled, 'lang/de.json': compiled },
      { 'de a': 'X' },
      /compile --ast/,
    );
  });
});

it("keeps the notation of Paraglide's variants", async () => {
  const variants = (text: string) => ({ match: { 'n=1': text, 'n=*': `${text}s` } });
  const text = (word: string) => VARIANTS_MARK + JSON.stringify(variants(word));
  const written = await expectWritten(
    {
      ...using('@inlang/paraglide-js'),
      'messages/en.json': {
        list: [variants('cat')],
        bare: { selectors: ['n'], ...variants('dog') },
        gone: variants('x'),
        plain: variants('y'),
      },
      'messages/de.json': { list: 'Katze', gone: variants('x'), plain: variants('y') },
    },
    {
      'de list': text('Auto'),
      'de bare': text('Kino'),
      'en bare': text('bird'),
      'de gone': null,
      'de plain': 'Text',
    },
  );
  expect(JSON.parse(written['messages/de.json']!)).toEqual({
    list: [variants('Auto')],
    bare: { selectors: ['n'], ...variants('Kino') },
    plain: 'Text',
  });
});

describe('PO files', () => {
  const icu = '{n, plural, one {# file} other {# files}}';
  const plural = (...forms: string[]) =>
    [
      `#. js-lingui:${new URLSearchParams({ icu, pluralize_on: 'n' })}`,
      'msgid "# file"',
      'msgid_plural "# files"',
      ...forms.map((form, index) => `msgstr[${index}] "${form}"`),
    ].join('\n');
  const lingui = {
    ...using('@lingui/core'),
    'locales/en/messages.po': po(
      'msgid "Save"\nmsgstr "Save"',
      'msgctxt "menu"\nmsgid "Open"\nmsgstr "Open"',
      plural('# file', '# files'),
    ),
    'locales/de/messages.po': po('msgid "Save"\nmsgstr "Sag "ja""', plural('', '')),
  };

  it("take Lingui's contexts and plurals, and keep an untranslated entry", async () => {
    const forms = '{n, plural, one {# {kind} Datei} other {# Dateien}}';
    const written = await expectWritten(lingui, {
      'de messages:Save': null,
      'de messages:menu\u0004Open': 'Öffnen',
      [`de messages:${icu}`]: forms,
      [`nl messages:${icu}`]: forms,
    });
    expect(written['locales/de/messages.po']).toBe(
      po(
        'msgid "Save"\nmsgstr ""',
        'msgctxt "menu"\nmsgid "Open"\nmsgstr "Öffnen"',
        plural('# {kind} Datei', '# Dateien'),
      ),
    );
  });

  it('refuse a plural that numbered forms cannot hold', async () => {
    await expectRefused(
      lingui,
      { [`de messages:${icu}`]: '{n, plural, =0 {a} one {b} other {c}}' },
      /no form for "=0"/,
    );
    await expectRefused(lingui, { [`de messages:${icu}`]: 'Etwa {n, plural, other {c}}' }, /one plural/);
  });

  it('fill as many forms as the header of a file without entries declares', async () => {
    const files = {
      ...lingui,
      'locales/ru/messages.po': 'msgid ""\nmsgstr "Plural-Forms: nplurals=4;\\n"\n',
    };
    const forms = '{n, plural, one {a} few {b} many {c} other {c}}';
    const { written } = await plan(files, { [`ru messages:${icu}`]: forms });
    expect(written['locales/ru/messages.po']).toContain('msgstr[3] "c"');
  });

  it("take gettext's plurals, and refuse to change a msgid", async () => {
    const entries = [
      '#, fuzzy\nmsgid "Good day"\nmsgstr "Tag"',
      'msgid "One file"\nmsgid_plural "%d files"\nmsgstr[0] ""\nmsgstr[1] ""',
    ];
    const files = { 'package.json': {}, 'locales/de.po': po(...entries), 'locales/nl.po': po(...entries) };
    const polish = 'msgstr[one] plik\nmsgstr[few] pliki\nmsgstr[many] plików\nmsgstr[other] plików';
    const written = await expectWritten(files, {
      'de Good day': 'Tag',
      'de One file': 'msgstr[one] a\nmsgstr[other] b',
      'pl One file': polish,
    });
    expect(written['locales/pl.po']).toContain('msgid_plural "%d files"\nmsgstr[0] "plik"');
    await expectRefused(files, { 'en Good day': 'Hello' }, /written in the code/);
  });
});
