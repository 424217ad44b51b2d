import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MAX_GLOSSARY_BYTES } from '../limits.ts';
import { termIdentity } from '../termIdentity.ts';
import { glossaryTermSchema, readGlossaryFile, writeGlossaryFile } from './index.ts';

const project = { sourceLocale: 'en', locales: ['de', 'pt_BR', 'id'] };
const read = (content, name = 'terms.csv', languages = project) =>
  readGlossaryFile({ name, bytes: Buffer.from(content) }, languages);
const term = (fields) => glossaryTermSchema.parse(fields);
const folder = (de = {}, more = {}) =>
  term({
    term: 'folder',
    definition: 'Holds files',
    translations: { de: { approved: 'Ordner', ...de } },
    ...more,
  });
const codesOf = ({ problems }) => problems.map(({ code, line }) => (line ? `${code} ${line}` : code));

describe.each(['csv', 'tbx'])('%s', (format) => {
  const text = fc.string({ unit: fc.constantFrom(...'ax1ü文😀 ,;|"\'=+-@<>&\n、'), maxLength: 8 });
  const phrase = text.filter((it) => it.trim() !== '');
  const translation = fc
    .record({ approved: fc.option(phrase), prohibited: fc.array(phrase, { maxLength: 3 }) })
    .filter(({ approved, prohibited }) => approved || prohibited.length > 0);
  const entry = fc.record({
    term: phrase,
    definition: text,
    doNotTranslate: fc.boolean(),
    caseSensitive: fc.boolean(),
    translations: fc.dictionary(fc.constantFrom(...project.locales), translation),
  });
  const glossary = fc.uniqueArray(entry.map(term), {
    minLength: 1,
    maxLength: 5,
    selector: (it) => termIdentity(it.term),
  });

  test('reads back what it writes', () => {
    fc.assert(
      fc.property(glossary, (terms) => {
        expect(read(writeGlossaryFile(terms, { format, ...project }), `a.${format}`)).toEqual({
          terms,
          problems: [],
        });
      }),
      { seed: 6, numRuns: 150 },
    );
  });

  test('answers a file that is cut off anywhere with terms or a reason', () => {
    const whole = writeGlossaryFile([folder({ prohibited: ['a, b'] })], { format, ...project });
    for (let end = 0; end < whole.length; end += 7) {
      const { terms, problems } = read(whole.slice(0, end));
      expect(terms.length + problems.length).toBeGreaterThan(0);
    }
  });
});

test('writes TBX in which Weblate neither hides an entry nor offers a prohibited term', () => {
  const tbx = writeGlossaryFile([folder({ approved: null, prohibited: ['Mappe'] })], {
    format: 'tbx',
    ...project,
  });
  expect(tbx).not.toContain('deprecated');
  expect(tbx).toMatch(/<term><\/term>[^]*Mappe/);
});

test('keeps a spreadsheet from running a term', () => {
  expect(writeGlossaryFile([term({ term: '=1+1' })], { format: 'csv', ...project })).toContain("\r\n'=1+1,");
});

test.each([
  ['a Markdown fence', '```csv\nterm,de,definition\nfolder,Ordner,Holds files\n```\n'],
  ['codes', 'en,de,notes\nfolder,Ordner,Holds files'],
  ['names', 'Our terms\n\nEnglish (US);Deutsch;Definition\r\nfolder;Ordner;Holds files\r\n;;\r\n'],
  [
    'brackets',
    'Term [en],Description [en],Part of Speech [en],Term [de],Description [de]\nfolder,Holds files,noun,Ordner,Hält',
  ],
  [
    'switches',
    'term;description;casesensitive;translatable;forbidden;tags;de;de_description\nfolder;Holds files;no;yes;no;;Ordner;',
  ],
  ['prefixes', 'term\tpos\tcomment\ttranslation_de\nfolder\tNoun\tHolds files\tOrdner'],
  ['a language in its name', 'source,target,explanation\nfolder,Ordner,Holds files', 'glossary-de.csv'],
  ['UTF-16', Buffer.from('\uFEFFterm\tde-DE\tdefinition\nfolder\tOrdner\tHolds files', 'utf16le')],
])('reads a table with %s', (_, content, name) => {
  expect(read(content, name)).toEqual({ terms: [folder()], problems: [] });
});

test('says which code page it assumed', () => {
  const result = read(Buffer.from('term;de\nsize;Größe', 'latin1'));
  expect(result.terms[0].translations.de.approved).toBe('Größe');
  expect(result.problems).toMatchObject([{ code: 'guessed_encoding', detail: 'windows-1252' }]);
});

test('merges the rows of a term, and names all that it leaves out', () => {
  const rows = [
    'term,de,de prohibited,fr,dnt,Owner,definition',
    'folder,Ordner,"Mappe, Akte",dossier',
    'Folder,Fach,Ablage,,,,Holds files',
    ',Leer',
    'Acme,,,,maybe',
    'x'.repeat(201),
  ];
  const result = read(rows.join('\n'));
  expect(result.terms).toEqual([folder({ prohibited: ['Mappe', 'Akte', 'Ablage'] })]);
  expect(codesOf(result)).toEqual([
    'ignored_column',
    'unknown_language',
    'conflict 3',
    'no_source_term 4',
    'not_yes_or_no 5',
    'invalid_term 6',
  ]);
});

test.each([
  [
    'version 2',
    `<!DOCTYPE martif SYSTEM "TBXBasiccoreStructV02.dtd"><martif type="TBX-Basic"><text><body><termEntry>
      <langSet xml:lang="en-US"><descripGrp><descrip type="definition">Holds files</descrip></descripGrp><tig><term>folder</term></tig></langSet>
      <langSet xml:lang="DE">
        <ntig><termGrp><term>Mappe</term><termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></termGrp></ntig>
        <tig><term>Ordner</term></tig>
      </langSet></termEntry></body></text></martif>`,
  ],
  [
    'version 3',
    `<tbx xmlns="urn:iso:std:iso:30042:ed-2" xmlns:basic="b" xmlns:min="m" style="dct"><text><body><conceptEntry>
      <basic:definition>Holds files</basic:definition><langSec xml:lang="en"><termSec><term>folder</term></termSec></langSec>
      <langSec xml:lang="de">
        <termSec><term>Fach</term><min:administrativeStatus>admittedTerm-admn-sts</min:administrativeStatus></termSec>
        <termSec><term>Mappe</term><min:administrativeStatus>supersededTerm-admn-sts</min:administrativeStatus></termSec>
        <termSec><term>Ordner</term><min:administrativeStatus>preferredTerm-admn-sts</min:administrativeStatus></termSec>
      </langSec></conceptEntry></body></text></tbx>`,
  ],
])('reads TBX %s', (_, content) => {
  expect(read(content, 'terms.tbx')).toEqual({ terms: [folder({ prohibited: ['Mappe'] })], problems: [] });
});

test.each([
  ['empty', ' \n'],
  ['no_term_column', 'folder,Ordner\nfile,Datei'],
  ['no_target_language', 'source,target\nfolder,Ordner'],
  ['no_terms', 'term,de\n'],
  ['repeated_column', 'term,de,German\na,b,c'],
  ['extra_cells 2', 'term,definition,de\nfolder,Holds files, too,Ordner'],
  ['open_quote 2', 'term,de\n"folder,Ordner'],
  ['syntax 2', '<martif>\n<text></martif>'],
  ['not_a_glossary', '<xliff/>'],
  ['not_a_glossary', '{"folder": "Ordner"}'],
  ['too_many_terms', `term\n${'a\n'.repeat(20_001)}`],
  ['too_large', Buffer.alloc(MAX_GLOSSARY_BYTES + 1)],
])('refuses a file with %s', (code, content) => {
  const result = read(content);
  expect([result.terms, codesOf(result)]).toEqual([[], [code]]);
});
