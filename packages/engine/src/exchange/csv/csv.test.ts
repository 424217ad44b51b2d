import { parse } from 'csv-parse/sync';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { splitName } from '../splitName.ts';
import { awkwardKeys, NEW_PROJECT, read, setOf, textsIn } from '../testing/samples.ts';
import { writeCsv } from './writeCsv.ts';

const CLEAN = 'key,en,de\ncart.title,"Cart, big",Große Körbe\ncart.help,"Press ""Go""",Los\n';
const EXPECTED = {
  'cart.title': { en: 'Cart, big', de: 'Große Körbe' },
  'cart.help': { en: 'Press "Go"', de: 'Los' },
};
const withDelimiter = (mark: string) => CLEAN.replaceAll(/,(?! )/g, mark);

describe('a table as people save it', () => {
  test.for([
    ['with a byte-order mark', `\uFEFF${CLEAN}`],
    ['in UTF-16 with tabs', Buffer.from(`\uFEFF${withDelimiter('\t')}`, 'utf16le')],
    ['in big-endian UTF-16', Buffer.from(`\uFEFF${CLEAN}`, 'utf16le').swap16()],
    ['in windows-1252', Buffer.from(CLEAN, 'latin1')],
    ['in Mac Roman', Buffer.from(CLEAN.replace('ß', '\u00A7').replace('ö', '\u009A'), 'latin1')],
    ['with CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['with CR', CLEAN.replaceAll('\n', '\r')],
    ['with semicolons and a sep= line', `sep=;\n${withDelimiter(';')}`],
    ['below a title', `Texts of the shop,,\n,,\n${CLEAN}`],
    ['with blank rows', CLEAN.replaceAll('\n', '\n,,\n\n')],
    ['above a sheet of blank rows', CLEAN + ',,\r\n'.repeat(1_000_000)],
    ['lined up with spaces', withDelimiter(' , ')],
    ['with a delimiter after each row', CLEAN.replaceAll('\n', ',\n')],
    ['with loud, padded headers', CLEAN.replace('key,en,de', ' KEY ,EN, De ')],
    ['with language names', CLEAN.replace('key,en,de', 'String ID,English,Deutsch')],
    ['with names and codes', CLEAN.replace('en,de', 'English (en-US),German (Germany) [de-DE]')],
    ['with a source column', CLEAN.replace('key,en', 'id,Source text')],
    ['with no name for the keys', CLEAN.replace('key', '')],
    ['with bare quotes', CLEAN.replace('"Press ""Go"""', 'Press "Go"')],
    ['joined from two files', CLEAN.replace('cart.help', 'key,en,de\ncart.help')],
  ])('reads the same %s', async ([, content]) => {
    expect(await textsIn('texts.csv', content)).toEqual(EXPECTED);
  });

  test.for([
    ['pl', 'windows-1250', [0xb3, 0xb9, 0x6b, 0x61], 'łąka'],
    ['ru', 'windows-1251', [0xc4, 0xe0], 'Да'],
    ['ja', 'shift_jis', [0x82, 0xcd, 0x82, 0xa2], 'はい'],
    ['fr', 'windows-1252', [0x9c, 0x75, 0x66, 0x20, 0x80], 'œuf €'],
  ])('takes a code page from the language %s, and says so', async ([locale, encoding, bytes, text]) => {
    const file = await read('a.csv', Buffer.concat([Buffer.from(`key;${locale}\na;`), Buffer.from(bytes)]));
    expect(file).toMatchObject({ encoding, records: [{ texts: [{ locale, text }] }] });
  });

  test('counts lines through quoted line breaks', async () => {
    const { records } = await read('a.csv', 'Title\r\n\r\nkey,de\r\na,"1\r\n2"\r\n\r\nb,3');
    expect(records.map(({ line, texts }) => [line, texts[0].text])).toEqual([
      [4, '1\r\n2'],
      [7, '3'],
    ]);
  });

  test('tells row numbers from Indonesian and Norwegian', async () => {
    expect(await textsIn('a.csv', 'id,no,key,de\n7,1,a,Ja')).toEqual({ a: { de: 'Ja' } });
    expect(await textsIn('a.csv', 'key,id,no\na,Ya,Ja')).toEqual({ a: { id: 'Ya', no: 'Ja' } });
  });

  test('keeps regional variants apart', async () => {
    expect(await textsIn('a.csv', 'key,en,en-US,English (UK),de_AT\na,1,2,3,4')).toEqual({
      a: { en: '1', 'en-US': '2', 'en-GB': '3', de_AT: '4' },
    });
  });

  test('reads context and states, and the language from the name', async () => {
    const { records } = await read(
      'shop_de.csv',
      'Key,Target,Status,Comment,Max. length\na,Ja,Approved,A button,40.00',
    );
    expect(records).toMatchObject([
      { texts: [{ locale: 'de', state: 'approved' }], description: 'A button', maxLength: 40 },
    ]);
  });

  test('follows corrected columns', async () => {
    const columns = [{ role: 'key' }, { role: 'ignored' }, { role: 'text', locale: 'fr' }];
    expect(await textsIn('a.csv', 'key,de,Final\na,x,Oui', {}, { columns })).toEqual({ a: { fr: 'Oui' } });
  });

  test('takes no error of the spreadsheet for a text', async () => {
    expect(await textsIn('a.csv', 'key,de\na,#NAME?')).toEqual({ a: { de: '[spreadsheet_error]' } });
  });

  test.for([
    ['extra_cells', 3, 'key,en,de\na,b,c\nd,Hi, you,Hallo'],
    ['extra_cells', 3, 'key,en,de\na,b,c\nd,Hi, you,'],
    ['lone_cell', 3, 'key,de\na,Hallo\nliebe Welt\nb,c'],
    ['open_quote', 2, 'key,de\na,"Hallo\nb,c'],
    ['stray_quote', 2, 'key,de\na,"Sag \\"Hallo\\""'],
    ['not_a_length', 2, 'key,de,max length\na,b,short'],
    ['broken_encoding', 3, Buffer.concat([Buffer.from('key,de\na,äöü\nb,'), Buffer.from([0xe4])])],
    ['no_header', undefined, 'cart.title,Cart,Korb\nlanguage.de,German,Deutsch'],
    ['no_header', undefined, 'german,German,Deutsch\nyes,Yes,Ja'],
    ['no_header', undefined, 'title,Cart,Korb\nname,Name,Name\nyes,Yes,Ja'],
    ['no_language', undefined, 'key,translation\na,b'],
    ['repeated_column', undefined, 'key,de,German\na,b,c'],
    ['too_many_texts', undefined, `key,de\n${'a,b\n'.repeat(400_000)}`],
    ['no_texts', undefined, 'key,de\n'],
    ['empty', undefined, ' \n'],
    ['workbook', undefined, 'PK\u0003\u0004\u0014\0[Content_Types].xml'],
    ['archive', undefined, 'PK\u0003\u0004\u0014\0de.json'],
    ['binary', undefined, '%PDF-1.7'],
  ])('refuses with %s, at line %s', async ([code, line, content]) => {
    expect(await read('a.csv', content)).toMatchObject({ problem: { code, line }, records: [] });
  });
});

describe('an export', () => {
  const runs = { seed: 1, numRuns: 300 };
  const delimiters = fc.constantFrom(',', ';');

  test('has no cell that runs as a formula', () => {
    fc.assert(
      fc.property(awkwardKeys, delimiters, (keys, delimiter) => {
        for (const cell of parse(writeCsv(setOf(keys), delimiter), { bom: true, delimiter }).flat())
          expect(cell).not.toMatch(/^(?:[\t\r]|\s*[=+\-@＝])/);
      }),
      runs,
    );
  });

  test('imports back unchanged', async () => {
    await fc.assert(
      fc.asyncProperty(awkwardKeys, delimiters, async (keys, delimiter) => {
        const { records } = await read('web.csv', writeCsv(setOf(keys), delimiter), NEW_PROJECT);
        const back = records.map(({ namespace = '', name, path = splitName(name), texts, description }) => ({
          namespace,
          path,
          source: texts.find(({ locale }) => locale === 'en').text,
          text: texts.find(({ locale }) => locale === 'de').text,
          description,
        }));
        expect(back).toEqual(keys);
      }),
      runs,
    );
  });

  test('guards only what needs it', () => {
    const keys = ['=1+1', "'=1+1", "'tis", ' x'].map((text) => ({ path: ['a'], source: 'A', text }));
    expect(writeCsv(setOf(keys), ',')).toBe(
      `\uFEFFkey,en (source),de\r\na,A,'=1+1\r\na,A,''=1+1\r\na,A,'tis\r\na,A," x"\r\n`,
    );
  });
});
