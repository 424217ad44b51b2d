import { type CatalogKey, textOf } from '../catalog/Catalog.ts';
import type { Project } from '../rules/Rule.ts';
import { VARIANTS_MARK } from '../syntaxes/inlang.ts';
import { readMessage } from '../syntaxes/Message.ts';
import type { Choice, MessageNode } from '../syntaxes/Syntax.ts';
import { isDatePattern } from './isDatePattern.ts';
import { type MessagePattern, PATTERN_KINDS, type PatternKind } from './types.ts';

/** Long enough to be a phrase, and short enough for one line. */
const IDEAL_EXAMPLE_LENGTH = 35;
const MAX_EXAMPLE_LENGTH = 200;

/** How the source messages of some apps handle values, plurals and markup. */
export function findPatterns(projects: readonly Project[]): MessagePattern[] {
  const patterns = new Map<PatternKind, MessagePattern>();
  const misfit = (text: string): number => Math.abs(text.length - IDEAL_EXAMPLE_LENGTH);
  for (const project of projects) {
    const { catalog } = project;
    for (const key of catalog.keys) {
      const text = textOf(key, catalog.source);
      if (!text) continue;
      for (const kind of kindsOf(project, key, text)) {
        const known = patterns.get(kind);
        const example =
          known && misfit(known.example.text) <= misfit(text)
            ? known.example
            : { key: shorten(catalog.nameOf(key)), text: shorten(text.replace(VARIANTS_MARK, '')) };
        patterns.set(kind, { kind, count: (known?.count ?? 0) + 1, example });
      }
    }
  }
  return PATTERN_KINDS.flatMap((kind) => patterns.get(kind) ?? []);
}

function shorten(text: string): string {
  return text.length > MAX_EXAMPLE_LENGTH ? `${text.slice(0, MAX_EXAMPLE_LENGTH - 1).toWellFormed()}…` : text;
}

function kindsOf(
  { catalog, runtime, pluralForms }: Project,
  key: CatalogKey,
  text: string,
): Set<PatternKind> {
  if (isDatePattern(text)) return new Set(['date-pattern']);
  const kinds = new Set(kindsIn(readMessage(text, runtime.syntax).nodes));
  const family = pluralForms.get(key)?.family;
  // The forms of a plural count once.
  if (family && key === [...family.forms.values()].findLast((form) => textOf(form, catalog.source)))
    kinds.add(family.type === 'ordinal' ? 'ordinal' : 'plural-keys');
  return kinds;
}

/** `count` is the argument of the plural around the nodes, whose `#` is part of that plural. */
function* kindsIn(nodes: readonly MessageNode[], count?: string): Iterable<PatternKind> {
  for (const node of nodes) {
    if (typeof node === 'string' || (node.kind === 'argument' && node.name === count)) continue;
    if (node.kind === 'reference') yield 'reference';
    else if (node.kind === 'argument') yield kindOfFormat(node.format);
    else if (node.kind === 'tag') yield* ['tag' as const, ...kindsIn(node.children, count)];
    else if (node.kind === 'choice') {
      yield kindOfChoice(node);
      for (const branch of node.branches.values())
        yield* kindsIn(branch, node.type === 'select' ? count : node.name);
    }
  }
}

function kindOfFormat(format: string | undefined): PatternKind {
  if (!format) return 'placeholder';
  if (/^(?:number|currency|percent)/i.test(format)) return 'number';
  return /^(?:date|time|relativetime)/i.test(format) ? 'date' : 'custom-format';
}

function kindOfChoice({ type, name }: Choice): PatternKind {
  if (type !== 'cardinal') return type;
  return name === '' ? 'plural-pipes' : 'plural';
}
