import { PLURAL_CATEGORIES } from '../locales/pluralCategories.ts';
import { nestTags, type Token } from './nestTags.ts';
import { placeholderStyleOf } from './placeholderStyleOf.ts';
import type { MessageNode, Syntax } from './Syntax.ts';
import type { SpecOf } from './SyntaxSpec.ts';

/** The argument by which gettext's plural forms are chosen. */
export const GETTEXT_COUNT = 'n';

// Whether a message is set as HTML is unknown, so a line break is left to the translator.
const TAG = /<(?!\/?w?br\b)(\/?)([A-Za-z][\w-]*|\d+)((?:\s[^<>]*)?\/?)>/g;
const VOID_TAGS = new Set(['hr', 'img']);
const FORM = new RegExp(String.raw`(?:^|\n)msgstr\[(${PLURAL_CATEGORIES.join('|')})\] `);

/** One text for the plural forms of a PO entry, which this syntax reads as a choice. */
export function joinPluralForms(forms: readonly [category: string, text: string][]): string {
  return forms.map(([category, text]) => `msgstr[${category}] ${text}`).join('\n');
}

/** Undefined for a text that is no such plural. */
export function splitPluralForms(text: string): [category: string, text: string][] | undefined {
  if (!text.startsWith('msgstr[')) return undefined;
  const parts = text.split(FORM);
  const forms: [string, string][] = [];
  for (let at = 1; at < parts.length; at += 2) forms.push([parts[at] ?? '', parts[at + 1] ?? '']);
  return forms;
}

/** Messages that are filled by plain replacement, so that nothing in them can fail to parse. */
export function createPlaceholderSyntax(spec: SpecOf<'placeholders'>): Syntax {
  const style = spec.style && placeholderStyleOf(spec.style, spec);

  function splitAtArguments(text: string, nextPosition: () => number): MessageNode[] {
    const nodes: MessageNode[] = [];
    let end = 0;
    for (const { 0: whole, index, groups } of style ? text.matchAll(style.pattern) : []) {
      if (groups?.escape) continue;
      nodes.push(text.slice(end, index), { kind: 'argument', name: groups?.name ?? String(nextPosition()) });
      end = index + whole.length;
    }
    return [...nodes, text.slice(end)].filter((node) => node !== '');
  }

  function parseForm(text: string): MessageNode[] {
    let position = 0;
    const split = (part: string): MessageNode[] => splitAtArguments(part, () => ++position);
    const tokens: Token[] = [];
    let end = 0;
    for (const { 0: whole, 1: slash, 2: name = '', 3: attributes = '', index } of text.matchAll(TAG)) {
      tokens.push(...split(text.slice(end, index)));
      if (attributes.endsWith('/') || VOID_TAGS.has(name)) tokens.push({ kind: 'tag', name, children: [] });
      else tokens.push({ kind: slash ? 'close' : 'open', name, text: whole });
      tokens.push(...split(attributes).filter((node) => typeof node !== 'string'));
      end = index + whole.length;
    }
    return nestTags([...tokens, ...split(text.slice(end))]);
  }

  return {
    spec,
    spell: (name) => style?.spell(name) ?? name,
    parse(text) {
      const forms = splitPluralForms(text);
      if (!forms) return parseForm(text);
      const branches = new Map(forms.map(([category, form]) => [category, parseForm(form)]));
      return [{ kind: 'choice', name: GETTEXT_COUNT, type: 'cardinal', branches }];
    },
  };
}
