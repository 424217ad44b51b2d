import type { CompiledGlossary } from '../../glossary/compileGlossary.ts';
import { SLOT } from '../../qa/wording/Phrase.ts';
import { hasLetters, type MarkedToken, parseMarked, printMarked, proseOf, splitPadding } from '../marked.ts';
import type { Item, MarkedText, Segment } from '../types.ts';
import { type Hidden, markParts } from './markParts.ts';
import { type Form, isFork, joinTexts, type Part } from './Part.ts';

export interface Masked<Result> {
  segments: Segment[];
  /** Puts it together from a translation of each segment, whose marks have been checked. */
  restore(translationOf: (segment: Segment) => MarkedText): Result;
}

interface Options {
  item: Item;
  glossary: CompiledGlossary | undefined;
  form: Form | undefined;
}

export function maskParts(parts: readonly Part[], options: Options): Masked<Part[]> {
  const [lead, core, trail] = trim(parts);
  const { tokens, hidden } = markParts(core, options.glossary?.findNames);
  const hasProse = tokens.some((token) => typeof token === 'string' && hasLetters(token));
  const segment = hasProse ? segmentOf(printMarked(tokens), hidden, options) : undefined;
  const inner = new Map(
    core
      .filter(isFork)
      .flatMap(({ branches }) => branches)
      .map((branch) => [branch, maskParts(branch.parts, { ...options, form: branch.form ?? options.form })]),
  );

  return {
    segments: [...(segment ? [segment] : []), ...[...inner.values()].flatMap(({ segments }) => segments)],
    restore(translationOf) {
      const translated = segment ? parseMarked(tidy(translationOf(segment), segment)) : tokens;
      return [lead, ...reveal(translated, hidden), trail].map((part) => {
        if (!isFork(part)) return part;
        const branches = part.branches.map((it) => ({
          ...it,
          parts: inner.get(it)?.restore(translationOf) ?? [],
        }));
        return { ...part, branches };
      });
    },
  };
}

function trim(parts: readonly Part[]): [lead: string, core: Part[], trail: string] {
  const core = joinTexts(parts);
  const first = core[0];
  const [lead] = splitPadding(typeof first === 'string' ? first : '');
  if (typeof first === 'string') core[0] = first.trimStart();
  const last = core.at(-1);
  if (typeof last !== 'string') return [lead, core, ''];
  return [lead, core.with(core.length - 1, last.trimEnd()), last.slice(last.trimEnd().length)];
}

function segmentOf(
  text: MarkedText,
  hidden: Map<string, Hidden>,
  { item, glossary, form }: Options,
): Segment {
  const marks = Object.fromEntries([...hidden].map(([id, it]) => [id, describe(it)]));
  const terms = [...new Set(glossary?.findTerms(proseOf(text, SLOT)).map(({ term }) => term))];
  if (!form) return { text, marks, item, terms };
  const isCount = ({ parts: [part, ...rest] }: Hidden): boolean =>
    rest.length === 0 &&
    typeof part === 'object' &&
    part.kind === 'placeholder' &&
    form.names.includes(part.name);
  const [mark] = [...hidden].find(([, it]) => isCount(it)) ?? [];
  return {
    text,
    marks,
    item,
    terms,
    form: { category: form.category, counts: form.counts, ...(mark && { mark }) },
  };
}

function describe({ parts, closing }: Hidden): string {
  const spell = (part: Part): string =>
    typeof part === 'string' ? part : isFork(part) ? `${part.head} …}` : (part.meaning ?? part.raw);
  const [first] = parts;
  if (closing && typeof first === 'object' && !isFork(first) && first.meaning) return first.meaning;
  return [...parts, ...(closing ? ['…', ...closing] : [])].map(spell).join('');
}

/** The source's line breaks and outer whitespace are kept apart, so any here are the engine's own. */
function tidy(text: MarkedText, { marks }: Segment): MarkedText {
  const lines = text.split(/[\n\r\u2028\u2029]/).map((line) => line.trim());
  const tokens = parseMarked(lines.filter(Boolean).join(' '));
  const isBreak = (token: MarkedToken | undefined): boolean =>
    typeof token === 'object' && /^\s+$/.test(marks[token.id] ?? '');
  return printMarked(
    tokens.map((token, index) => {
      if (typeof token !== 'string') return token;
      const rest = isBreak(tokens[index - 1]) ? token.trimStart() : token;
      return isBreak(tokens[index + 1]) ? rest.replace(/(?<! ) +$/, '') : rest;
    }),
  );
}

function reveal(tokens: readonly MarkedToken[], hidden: Map<string, Hidden>): Part[] {
  return tokens.flatMap((token) =>
    typeof token === 'string'
      ? token
      : (hidden.get(token.id)?.[token.kind === 'close' ? 'closing' : 'parts'] ?? []),
  );
}
