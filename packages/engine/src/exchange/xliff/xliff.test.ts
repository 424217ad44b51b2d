import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { splitName } from '../splitName.ts';
import { awkwardKeys, NEW_PROJECT, read, setOf, textsIn } from '../testing/samples.ts';
import { restoreCodes } from './restoreCodes.ts';
import { writeXliff1, writeXliff2 } from './writeXliff.ts';

const file1 = (units: string, original = 'ng2.template') =>
  `<file original="${original}" source-language="en-US" target-language="de-DE"><body>${units}</body></file>`;
const version1 = (units: string) => `<xliff version="1.2">${file1(units)}</xliff>`;
const version2 = (unit: string) =>
  `<xliff version="2.0" srcLang="en" trgLang="de"><file id="f"><group id="g"><unit id="a">${unit}</unit></group></file></xliff>`;
const unit1 = (content: string, attributes = '') =>
  version1(`<trans-unit id="a" ${attributes}>${content}</trans-unit>`);
const german = async (xml: string | Uint8Array) => (await textsIn('a.xlf', xml)).a.de;

describe('XLIFF 1.2', () => {
  test.for([
    [
      "Angular's codes",
      '<source><x id="N" equiv-text="{{ n }}"/></source><target>Hi <x id="N"/></target>',
      'Hi {{ n }}',
    ],
    [
      'native codes',
      '<source/><target><bpt id="1">&lt;b></bpt>A<ept id="1">&lt;/b></ept> <ph id="2">%s</ph></target>',
      '<b>A</b> %s',
    ],
    [
      'codes without content',
      '<source/><target><g id="1">A</g><x id="2"/><x id="3" ctype="lb"/></target>',
      '<x1>A</x1>{x2}\n',
    ],
    ['CDATA', '<source/><target>\n    <![CDATA[<b>A</b>\n  B]]>\n  </target>', '<b>A</b>\n  B'],
    ['unescaped HTML', '<source/><target><a href="/">A</a><br/></target>', '<a href="/">A</a><br/>'],
    ['indentation as layout', '<source/><target>\n    A\n    B\n  </target>', 'A B'],
    ['spaces and plain line breaks', '<source/><target> A  B\nC </target>', ' A  B\nC '],
    ['xml:space', '<source/><target xml:space="preserve">\n  A</target>', '\n  A'],
    [
      'segments',
      '<source/><target><mrk mtype="seg" mid="1">A.</mrk> <mrk mtype="seg" mid="2">B.</mrk></target>',
      'A. B.',
    ],
    [
      'a missing segment',
      '<source/><target><mrk mtype="seg" mid="1">A.</mrk> <mrk mtype="seg" mid="2"/></target>',
      '[incomplete]',
    ],
    ['a tracked deletion', '<source/><target><mrk mtype="x-sdl-deleted">A</mrk>B</target>', 'B'],
    ['no suggestion', '<source>A</source><alt-trans><target>B</target></alt-trans>', undefined],
    ['no copy of the source', '<source>A</source><target state="new">A</target>', '[not_translated]'],
  ])('reads %s', async ([, content, expected]) => {
    expect(await german(unit1(content))).toBe(expected);
  });

  test('reads names, notes, states and lengths, under a prefix', async () => {
    const xml = version1(
      '<group>\n<trans-unit id="7" resname="a" maxwidth="9" size-unit="char"><source>A</source><target state="signed-off">B</target><note>Short</note></trans-unit></group>',
    ).replaceAll(/<(\/?)/g, '<$1x:');
    expect((await read('a.xliff', xml)).records).toMatchObject([
      {
        name: 'a',
        alias: '7',
        description: 'Short',
        maxLength: 9,
        line: 2,
        texts: [{ locale: 'en' }, { locale: 'de', state: 'reviewed' }],
      },
    ]);
  });

  test('leaves what a group says not to translate', async () => {
    const unit = '<trans-unit id="a"><source>A</source><target>B</target></trans-unit>';
    expect(await german(version1(`<group translate="no">${unit}</group>`))).toBe('[not_translatable]');
  });

  test('takes namespaces from the files in it', async () => {
    const unit = '<trans-unit id="a"><source>A</source></trans-unit>';
    const xml = `<xliff>${['en/cart.json', 'help', 'other.html'].map((name) => file1(unit, name)).join('')}</xliff>`;
    const { records } = await read('a.xlf', xml, { namespaces: ['cart', 'help'] });
    expect(records.map(({ namespace }) => namespace)).toEqual(['cart', 'help', undefined]);
  });

  test('follows a declared encoding', async () => {
    const xml = `<?xml version="1.0" encoding="ISO-8859-2"?>${unit1('<source/><target>\u00B1</target>')}`;
    expect(await german(Buffer.from(xml, 'latin1'))).toBe('ą');
  });

  test('imports no source in another language', async () => {
    const xml = unit1('<source>Oui</source><target>Ja</target>').replace('en-US', 'fr');
    expect(await textsIn('a.xlf', xml)).toEqual({ a: { de: 'Ja' } });
  });
});

describe('XLIFF 2.0', () => {
  const segment = (target: string, source = 'S', attributes = '') =>
    `<segment><source>${source}</source><target ${attributes}>${target}</target></segment>`;
  const space = '<ignorable><source> </source></ignorable>';
  const data = '<originalData><data id="o">&lt;b></data><data id="c">&lt;/b></data></originalData>';

  test.for([
    ['segments and ignorables', segment('A.') + space + segment('B.'), 'A. B.'],
    [
      'reordered segments',
      segment('A.', 'S', 'order="3"') + space + segment('B.', 'S', 'order="1"'),
      'B. A.',
    ],
    ['a missing segment', `${segment('A.')}<segment><source>S</source></segment>`, '[incomplete]'],
    [
      'original data',
      data + segment('<pc id="1">A</pc>', '<pc id="1" dataRefStart="o" dataRefEnd="c">S</pc>'),
      '<b>A</b>',
    ],
    ['spanning codes', data + segment('<sc id="1" dataRef="o"/>A<ec startRef="1" dataRef="c"/>'), '<b>A</b>'],
    [
      "Angular's codes",
      segment(
        '<pc id="0" equivStart="B" dispStart="&lt;b>" dispEnd="&lt;/b>"><ph id="1" equiv="N" disp="{{ n }}"/></pc>',
      ),
      '<b>{{ n }}</b>',
    ],
    [
      'code points and markers',
      segment('<mrk id="m" type="term">A</mrk><sm id="s"/><cp hex="001B"/><em startRef="s"/>'),
      'A\u001B',
    ],
    ['a NUL', segment('<cp hex="0000"/>'), '[not_storable]'],
  ])('reads %s', async ([, content, expected]) => {
    expect(await german(version2(content))).toBe(expected);
  });

  test('gives a text the state of its least advanced segment', async () => {
    const inState = (state: string) => segment('A').replace('<segment', `<segment state="${state}"`);
    const { records } = await read('a.xlf', version2(inState('final') + inState('reviewed')));
    expect(records[0].texts[1].state).toBe('reviewed');
  });
});

test.for([
  ['syntax', 2, unit1('\n<source>A & B</source>')],
  ['syntax', 2, `<!DOCTYPE xliff [<!ENTITY name "Shop">]>\n${unit1('<source>&name;</source>')}`],
  ['too_deep', undefined, version1('<group>'.repeat(200) + '</group>'.repeat(200))],
  ['too_deep', undefined, version1('<group>'.repeat(50_000) + '</group>'.repeat(50_000))],
  ['too_many_texts', undefined, version1('<trans-unit/>'.repeat(100_001))],
  ['unknown_format', undefined, '<?xml version="1.0"?><resources/>'],
  ['no_language', undefined, unit1('<source>A</source><target>B</target>').replace('target-language', 'x')],
])('refuses with %s, at line %s', async ([code, line, xml]) => {
  expect(await read('a.xlf', xml)).toMatchObject({ problem: { code, line }, records: [] });
});

test("learns codes from the project's source text, where the two line up", () => {
  const file = { source: 'Hi <x1>{x2}</x1>!', standIns: ['<x1>', '</x1>', '{x2}'] };
  expect(restoreCodes('<x1>{x2}</x1>, hallo', file, 'Hi <b>{name}</b>!')).toBe('<b>{name}</b>, hallo');
  expect(restoreCodes('<x1>{x2}</x1>', file, 'Hello <b>{name}</b>!')).toBeUndefined();
});

describe.each([
  ['1.2', writeXliff1],
  ['2.0', writeXliff2],
])('an export as XLIFF %s', (_version, write) => {
  test('imports back unchanged', async () => {
    await fc.assert(
      fc.asyncProperty(awkwardKeys, async (keys) => {
        const { records } = await read('web.xlf', write(setOf(keys), 'de'), NEW_PROJECT);
        const back = records.map(({ namespace, name, path = splitName(name), texts }) =>
          JSON.stringify([namespace, path, ...texts.map(({ text, obstacle }) => obstacle ?? text)]),
        );
        const given = keys.map(({ namespace, path, source, text }) =>
          JSON.stringify([namespace, path, source, text]),
        );
        expect(back.toSorted()).toEqual(given.toSorted());
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('carries context and states', async () => {
    const key = { source: 'A', text: 'B', state: 'approved' };
    const set = setOf([
      { ...key, path: ['a'], description: 'A button', maxLength: 12 },
      { ...key, path: ['b'], outdatedFrom: 'Earlier' },
      { ...key, path: ['c'], text: null },
    ]);
    const xml = write(set, 'de');
    const { records } = await read('web.xlf', xml);
    expect(xml).toContain('Translated from: Earlier');
    expect(
      records.map(({ description, maxLength, texts }) => [
        description,
        maxLength,
        texts.length,
        texts[1]?.state,
      ]),
    ).toEqual([
      ['A button', 12, 2, 'approved'],
      [undefined, undefined, 2, undefined],
      [undefined, undefined, 1, undefined],
    ]);
  });
});
