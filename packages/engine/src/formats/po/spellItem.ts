import type { FileEdit } from '../write/Writer.ts';
import { pluralRuleOf } from './pluralRuleOf.ts';
import type { Item } from './readItems.ts';
import { type PoStyle, spellField } from './spellField.ts';

/** An entry with the text of the file that it stands in. */
export interface WrittenItem {
  item: Item;
  text: string;
}

const LINE_END = /\r\n?|\n/;

export function spellHeader(locale: string, style: PoStyle): string {
  const { forms, expression } = pluralRuleOf(locale);
  const fields = [
    `Language: ${locale}`,
    'MIME-Version: 1.0',
    'Content-Type: text/plain; charset=UTF-8',
    'Content-Transfer-Encoding: 8bit',
    `Plural-Forms: nplurals=${forms}; plural=${forms === 1 ? expression : `(${expression})`};`,
  ];
  const text = fields.map((field) => `${field}\n`).join('');
  const header = spellField('msgstr', text, { ...style, breaksAtNewlines: true, startsEmpty: true });
  return `msgid ""${style.lineEnd}${header}${style.lineEnd}`;
}

export function spellTranslations(forms: readonly string[], isPlural: boolean, style: PoStyle): string {
  return forms
    .map((form, index) => spellField(isPlural ? `msgstr[${index}]` : 'msgstr', form, style))
    .join(style.lineEnd);
}

/** The lines before an entry's translations. Those that say what a fuzzy one was made for go with the flag. */
export function headOf({ item: { span, flags }, text }: WrittenItem, isFuzzy: boolean): string[] {
  const lines = text.slice(span.start, span.translations).trimEnd().split(LINE_END);
  if (flags.includes('fuzzy') === isFuzzy) return lines;
  if (isFuzzy) {
    const at = lines.findIndex((line) => /^\s*(?:#[,|]|msg)/.test(line));
    const line = lines[at] ?? '';
    return line.startsWith('#,')
      ? lines.with(at, `#, fuzzy${line.slice(1)}`)
      : lines.toSpliced(at, 0, '#, fuzzy');
  }
  return lines.flatMap((line) => {
    if (!line.startsWith('#,')) return line.startsWith('#|') ? [] : line;
    const others = line
      .slice(2)
      .split(',')
      .map((flag) => flag.trim())
      .filter((flag) => flag !== 'fuzzy');
    return others.length > 0 ? `#, ${others.join(', ')}` : [];
  });
}

/** The same for a new entry. What the model's translators noted is about their language, and stays behind. */
export function newHeadOf(edit: FileEdit, model: WrittenItem | undefined, style: PoStyle): string[] {
  const { pluralId, flags = [], references = [], isFuzzy = false } = edit.gettext ?? {};
  if (model) return headOf(model, isFuzzy).filter((line) => !/^(?:#(?:\s|$)|$)/.test(line));
  const name = edit.path.join('.');
  const separator = name.indexOf('\u0004');
  const id = name.slice(separator + 1);
  const allFlags = [...new Set([...(isFuzzy ? ['fuzzy'] : []), ...flags])];
  const comments = (mark: string, content: string): string[] =>
    content ? content.split(LINE_END).map((line) => `${mark} ${line}`.trimEnd()) : [];
  return [
    ...comments('#.', edit.comment ?? ''),
    ...comments('#:', references.join('\n')),
    ...comments('#,', allFlags.join(', ')),
    ...(separator > 0 ? [spellField('msgctxt', name.slice(0, separator), style)] : []),
    spellField('msgid', id, style),
    ...(Array.isArray(edit.value) ? [spellField('msgid_plural', pluralId ?? id, style)] : []),
  ];
}
