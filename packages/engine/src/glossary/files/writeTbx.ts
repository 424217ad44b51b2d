import { xmlAttributes, xmlText } from '../../exchange/xliff/xmlText.ts';
import type { GlossaryTerm } from '../types.ts';
import type { GlossaryLanguages } from './Draft.ts';

/** Weblate hides a whole entry in which any term is "deprecated". */
const PROHIBITED = 'supersededTerm-admn-sts';

/** Version 2, which more tools read than version 3. "Translation needed" is Weblate's field. */
export function writeTbx(terms: readonly GlossaryTerm[], languages: GlossaryLanguages): string {
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<martif type="TBX"${languageOf(languages.sourceLocale)}>`,
    '  <martifHeader>',
    '    <fileDesc><sourceDesc><p>Localens glossary</p></sourceDesc></fileDesc>',
    '  </martifHeader>',
    '  <text>',
    '    <body>',
    ...terms.flatMap((term, index) => entryOf(term, index, languages)).map((line) => `      ${line}`),
    '    </body>',
    '  </text>',
    '</martif>\n',
  ].join('\n');
}

function entryOf(entry: GlossaryTerm, index: number, { sourceLocale, locales }: GlossaryLanguages): string[] {
  const { term, definition, doNotTranslate, caseSensitive, translations } = entry;
  return [
    `<termEntry id="term-${index + 1}">`,
    ...(definition ? [`  <descrip type="definition">${xmlText(definition)}</descrip>`] : []),
    ...(doNotTranslate ? ['  <descrip type="Translation needed">No</descrip>'] : []),
    ...sectionOf(sourceLocale, [
      termOf(term, caseSensitive ? '<admin type="caseSensitive">true</admin>' : ''),
    ]),
    ...locales.flatMap((locale) => {
      const { approved, prohibited = [] } = translations[locale] ?? {};
      return sectionOf(locale, [
        ...(approved ? [termOf(approved, statusOf('preferredTerm-admn-sts'))] : []),
        // A tool that knows no status takes the first term for the translation.
        ...(!approved && prohibited.length > 0 ? [termOf('', '')] : []),
        ...prohibited.map((it) => termOf(it, statusOf(PROHIBITED))),
      ]);
    }),
    '</termEntry>',
  ];
}

function sectionOf(locale: string, terms: readonly string[]): string[] {
  return terms.length === 0 ? [] : [`  <langSet${languageOf(locale)}>`, ...terms, '  </langSet>'];
}

function termOf(text: string, note: string): string {
  return `    <tig><term>${xmlText(text)}</term>${note}</tig>`;
}

function statusOf(value: string): string {
  return `<termNote type="administrativeStatus">${value}</termNote>`;
}

function languageOf(locale: string): string {
  return xmlAttributes({ 'xml:lang': locale.replaceAll('_', '-') });
}
