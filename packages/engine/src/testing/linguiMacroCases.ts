export const IMPORTS = `import { t, msg, defineMessage, plural, select, selectOrdinal, ph, useLingui, Trans, Trans as T, Plural, Select, SelectOrdinal } from '@lingui/macro';\n`;

/**
 * The messages are those that the macros of Lingui 5.9.5 write for the code.
 * `legacy` is what 4.14.1 writes instead, and null where it lacks the feature.
 */
export const CASES: { code: string; messages: string[]; legacy?: string[] | null }[] = [
  { code: 't`Hi ${name}, ${user.age} and ${f()}`', messages: ['Hi {name}, {0} and {1}'] },
  { code: 't(i18n)`Hi`', messages: ['Hi'] },
  { code: 't(i18n)({ message: "Hi" })', messages: ['Hi'] },
  { code: 't`One\n    two \\` `', messages: ['One\n    two ` '], legacy: ['One\ntwo `'] },
  { code: 't`One \\\n    two`', messages: ['One     two'], legacy: ['One  two'] },
  { code: 't`One\\ntwo`', messages: ['One\ntwo'], legacy: ['One\\ntwo'] },
  {
    code: 't`Hi ${ph({ who: a.b })} ${{ what: c() }} ${d as string}`',
    messages: ['Hi {who} {what} {d}'],
    legacy: null,
  },
  { code: 'msg`Hi ${name}`', messages: ['Hi {name}'] },
  { code: 'defineMessage({ id: "a", message: `Hi ${a.b}` })', messages: ['Hi {0}'] },
  {
    code: 't({ message: plural(a.length, { offset: 1, 0: "None", one: `# by ${who}`, other: `# by ${b.c}` }) })',
    messages: ['{0, plural, offset:1 =0 {None} one {# by {who}} other {# by {1}}}'],
  },
  {
    code: 'select(g, { male: plural(n, { one: "He", other: "They" }), other: x.y })',
    messages: ['{g, select, male {{n, plural, one {He} other {They}}} other {{0}}}'],
  },
  {
    code: 't`The ${selectOrdinal(n, { one: "#st", other: "#th" })}`',
    messages: ['The {n, selectordinal, one {#st} other {#th}}'],
  },
  { code: 't`A ${ok ? t`B` : c}`', messages: ['A {0}', 'B'], legacy: null },
  {
    code: 'function C() { const { t: _ } = useLingui(); return _`Hi ${a}`; }',
    messages: ['Hi {a}'],
    legacy: null,
  },
  { code: '<T>Hi <b>{name} <i>{a.b}</i></b><br /></T>', messages: ['Hi <0>{name} <1>{0}</1></0><2/>'] },
  {
    code: '<Trans>\n  One\n  two{" "}\n  <a>\n    three\n  </a>\n  .\n</Trans>',
    messages: ['One two <0>three</0>.'],
  },
  { code: '<Trans> One  two </Trans>', messages: [' One  two '], legacy: ['One  two'] },
  {
    code: '<Trans>One <b>two</b> \n  three</Trans>',
    messages: ['One <0>two</0>three'],
    legacy: ['One <0>two</0> three'],
  },
  { code: '<Trans>A&nbsp;&amp; b&apos;s {"{"}c{`d ${e}`}</Trans>', messages: ["A\u00A0& b's {cd {e}"] },
  { code: '<Trans>A{/* note */} {a.b}</Trans>', messages: ['A {0}'], legacy: null },
  {
    code: '<Trans>A {ok ? <Trans>B</Trans> : <b>C</b>} <a title={t`D`}>E</a></Trans>',
    messages: ['A {0} <0>E</0>', 'B', 'D'],
  },
  {
    code: '<Plural value={a.b} offset={1} _0="None" one={<Trans><b>#</b> book</Trans>} other={`# by ${c}`} />',
    messages: ['{0, plural, offset:1 =0 {None} one {<0>#</0> book} other {# by {c}}}'],
  },
  {
    code: '<Trans>It is <Select value={g} _male="his" other={<b>theirs</b>} /></Trans>',
    messages: ['It is {g, select, male {his} other {<0>theirs</0>}}'],
  },
  {
    code: '<SelectOrdinal value={n} one="#st" other="#th" />',
    messages: ['{n, selectordinal, one {#st} other {#th}}'],
  },
];
