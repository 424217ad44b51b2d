import { notesOn } from '../notesOn.ts';
import { isToldByName, printPath } from '../splitName.ts';
import type { ExportRecord, ExportSet, ExportText } from '../types.ts';
import { CHARACTER_TYPE } from './InlineReader.ts';
import { PATH_META } from './readUnit2.ts';
import { NAMESPACE_MARK } from './readXliff.ts';
import { xmlAttributes, xmlText } from './xmlText.ts';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const URN = 'urn:oasis:names:tc:xliff';
const STATES = {
  untranslated: ['new', 'initial'],
  outdated: ['needs-review-translation', 'initial'],
  draft: ['translated', 'translated'],
  reviewed: ['signed-off', 'reviewed'],
  approved: ['final', 'final'],
} as const;

/** Without a target locale, the file has the source texts alone. */
export function writeXliff1(set: ExportSet, locale: string | undefined): string {
  const files = sectionsOf(set).flatMap(([original, records]) => [
    `  <file${xmlAttributes({ original, datatype: 'plaintext', 'source-language': tagOf(set.sourceLocale), 'target-language': locale && tagOf(locale) })}>`,
    '    <body>',
    ...records.map((record) => writeUnit1(record, record.texts.get(locale ?? ''))),
    '    </body>',
    '  </file>',
  ]);
  return [DECLARATION, `<xliff version="1.2" xmlns="${URN}:document:1.2">`, ...files, '</xliff>', ''].join(
    '\n',
  );
}

function writeUnit1(record: ExportRecord, target: ExportText | undefined): string {
  const { path, source, context } = record;
  const name = path.join('.');
  const inline = (text: string): string => {
    let count = 0;
    return xmlText(text, (hex) => `<x id="${++count}" ctype="${CHARACTER_TYPE}${hex}"/>`);
  };
  const attributes = xmlAttributes({
    id: isToldByName(path) ? name : printPath(path),
    resname: name,
    approved: target && stateOf(target) === 'approved' ? 'yes' : undefined,
    maxwidth: context.maxLength,
    'size-unit': context.maxLength === undefined ? undefined : 'char',
    'xml:space': 'preserve',
  });
  return indent(6, [
    `<trans-unit${attributes}>`,
    `  <source>${inline(source)}</source>`,
    target &&
      target.text !== null &&
      `  <target state="${STATES[stateOf(target)][0]}">${inline(target.text)}</target>`,
    ...allNotes(record, target).map(([from, text]) => `  <note from="${from}">${xmlText(text)}</note>`),
    '</trans-unit>',
  ]);
}

export function writeXliff2(set: ExportSet, locale: string | undefined): string {
  const files = sectionsOf(set).flatMap(([original, records], at) => [
    `  <file${xmlAttributes({ id: `f${at + 1}`, original })}>`,
    ...(records.some(({ context }) => context.maxLength !== undefined)
      ? ['    <slr:profiles generalProfile="xliff:codepoints"/>']
      : []),
    ...records.map((record, index) => writeUnit2(record, record.texts.get(locale ?? ''), index + 1)),
    '  </file>',
  ]);
  const attributes = xmlAttributes({
    version: '2.0',
    srcLang: tagOf(set.sourceLocale),
    trgLang: locale && tagOf(locale),
    xmlns: `${URN}:document:2.0`,
    'xmlns:mda': `${URN}:metadata:2.0`,
    'xmlns:slr': `${URN}:sizerestriction:2.0`,
  });
  return [DECLARATION, `<xliff${attributes}>`, ...files, '</xliff>', ''].join('\n');
}

function writeUnit2(record: ExportRecord, target: ExportText | undefined, number: number): string {
  const { path, source, context } = record;
  const inline = (text: string): string => xmlText(text, (hex) => `<cp hex="${hex}"/>`);
  const notes = allNotes(record, target).map(
    ([it, text]) => `    <note category="${it}">${xmlText(text)}</note>`,
  );
  const attributes = xmlAttributes({
    id: `u${number}`,
    name: path.join('.'),
    'slr:sizeRestriction': context.maxLength,
  });
  return indent(4, [
    `<unit${attributes}>`,
    !isToldByName(path) &&
      `  <mda:metadata><mda:metaGroup><mda:meta type="${PATH_META}">${xmlText(printPath(path))}</mda:meta></mda:metaGroup></mda:metadata>`,
    ...(notes.length > 0 ? ['  <notes>', ...notes, '  </notes>'] : []),
    `  <segment state="${STATES[target ? stateOf(target) : 'untranslated'][1]}">`,
    `    <source xml:space="preserve">${inline(source)}</source>`,
    target && target.text !== null && `    <target xml:space="preserve">${inline(target.text)}</target>`,
    '  </segment>',
    '</unit>',
  ]);
}

/** A `file` for each namespace. */
function sectionsOf({ records }: ExportSet): [string, ExportRecord[]][] {
  return [...Map.groupBy(records, ({ namespace }) => namespace)].map(([name, own]) => [
    NAMESPACE_MARK + encodeURIComponent(name),
    own,
  ]);
}

function allNotes({ context }: ExportRecord, target: ExportText | undefined): [string, string][] {
  const notes = notesOn(context);
  return target?.outdatedFrom
    ? [...notes, ['earlier-source', `Translated from: ${target.outdatedFrom}`]]
    : notes;
}

function stateOf({ state, outdatedFrom }: ExportText): keyof typeof STATES {
  return outdatedFrom === null ? state : 'outdated';
}

/** XML's language tags have hyphens only. */
function tagOf(locale: string): string {
  return locale.replaceAll(/[_@]/g, '-');
}

function indent(width: number, lines: (string | false | undefined)[]): string {
  return lines.flatMap((line) => (line ? ' '.repeat(width) + line : [])).join('\n');
}
