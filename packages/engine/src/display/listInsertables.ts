import type { PluralForm } from '../strings/types.ts';
import { readMessage } from '../syntaxes/Message.ts';
import type { Choice, Syntax } from '../syntaxes/Syntax.ts';
import { commonForms } from './countsOfForm.ts';
import { createHighlighter } from './createHighlighter.ts';
import type { Span } from './Span.ts';
import { splitFields } from './splitFields.ts';

/** Markup to put around the selection, or without `after` in its place. */
export interface Insertable {
  kind: Exclude<Span['kind'], 'text'>;
  label: string;
  before: string;
  after?: string;
}

interface Options {
  locale: string;
  isJson?: boolean;
  /** For a key that is one form of a plural. */
  plural?: PluralForm | null | undefined;
}

const tagName = (tag: string): string => /[\w.-]+/.exec(tag)?.[0] ?? '';
const isClosing = (tag: string): boolean => tag[1] === '/';

/** The markup of a source text, spelled as it is there, in its order and each once. */
export function listInsertables(source: string, syntax: Syntax, options: Options): Insertable[] {
  const texts = splitFields(source, options)?.texts ?? [source];
  const spans = texts.flatMap(createHighlighter(syntax));
  const found: Insertable[] = [];
  for (const [index, { kind, text }] of spans.entries()) {
    if (kind === 'text' || kind === 'structure' || (kind === 'tag' && isClosing(text))) continue;
    const closes = (it: Span, at: number): boolean =>
      at > index && it.kind === 'tag' && isClosing(it.text) && tagName(it.text) === tagName(text);
    const after = kind === 'tag' && !/\/.$/.test(text) ? spans.find(closes)?.text : undefined;
    found.push(
      after ? { kind, label: `${text}…${after}`, before: text, after } : { kind, label: text, before: text },
    );
  }

  const { parts } = readMessage(source, syntax);
  // A translation may have to print the count where its source says "one".
  const counts = parts.choices.flatMap(({ name, type }) => (type === 'select' ? [] : name || 'count'));
  const isCountPrinted = spans.some(({ name = '' }) => syntax.countNames?.includes(name));
  for (const name of isCountPrinted ? [] : [...counts, ...(options.plural ? ['count'] : [])]) {
    const spelled = syntax.spell(name);
    if (syntax.spec.id !== 'placeholders' && !spans.some((it) => it.name === name))
      found.push({ kind: 'placeholder', label: spelled, before: spelled });
  }
  // Only ICU writes a choice into the text.
  if (spans.some(({ kind, text }) => kind === 'structure' && /^\{[^']*,/.test(text)))
    found.push(...parts.choices.map((choice) => skeletonOf(choice, options.locale)));
  return [...new Map(found.map((it) => [it.label, it])).values()];
}

/** A choice with the branches that this language needs, all empty. */
function skeletonOf({ name, type, branches, offset }: Choice, locale: string): Insertable {
  const keyword = { cardinal: 'plural', ordinal: 'selectordinal', select: 'select' }[type];
  const own = [...branches.keys()];
  const [first, ...rest] =
    type === 'select' ? own : [...own.filter((it) => it.startsWith('=')), ...commonForms(locale, type)];
  return {
    kind: 'structure',
    label: `{${name}, ${keyword}, …}`,
    before: `{${name}, ${keyword}, ${offset ? `offset:${offset} ` : ''}${first} {`,
    after: `}${rest.map((selector) => ` ${selector} {}`).join('')}}`,
  };
}
