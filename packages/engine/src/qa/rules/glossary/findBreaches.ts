import type { Rendering } from '../../../glossary/checking/Rendering.ts';
import type { CompiledGlossary } from '../../../glossary/compileGlossary.ts';
import { foldText } from '../../../glossary/matching/foldText.ts';
import { hasCaseOf } from '../../../glossary/matching/spelling.ts';
import type { GlossaryTerm } from '../../../glossary/types.ts';
import { findCode, type Phrase } from '../../wording/Phrase.ts';
import { findInProse } from './findInProse.ts';

export type Breach = { term: GlossaryTerm; isName: boolean } & (
  | { kind: 'missing'; approved: string }
  | { kind: 'prohibited'; approved: string | null; written: string; listed: string }
  | { kind: 'respelled'; approved: string; written: string }
);

const QUOTE = /["'‘’‚“”„«»「」]/;

interface Demand {
  term: GlossaryTerm;
  rendering: Rendering;
  /** As the source writes it. */
  original: string;
}

/** At most one for each term of the source. */
export function findBreaches(
  own: Phrase,
  source: Phrase,
  glossary: CompiledGlossary,
  locale: string,
): Breach[] {
  const demands: Demand[] = [];
  for (const { term, start, end } of findInProse(source, glossary.findTerms))
    if (!demands.some((it) => it.term === term))
      demands.push({
        term,
        rendering: glossary.renderingOf(term, locale),
        original: source.text.slice(start, end),
      });
  if (demands.length === 0) return [];
  const folded = foldText(withoutCodeOf(source, own)).text;
  return demands.flatMap(
    (demand) => findProhibited(own, demand, demands) ?? findChange(own, folded, demand) ?? [],
  );
}

/** An address that is carried over translates nothing. What only looks like code, such as "adı/projesi", may. */
function withoutCodeOf(source: Phrase, { text, prose }: Phrase): string {
  if (text === prose) return text;
  return findCode(text)
    .filter(({ start, end }) => source.text.includes(text.slice(start, end)))
    .reduceRight((rest, { start, end }) => `${rest.slice(0, start)} ${rest.slice(end)}`, text);
}

/** A lower-case word that stays, in quotes or as a hashtag, is a value to type: "Mode: 'objects' or 'motion'". */
function keepsValue(text: string, original: string): boolean {
  const at = /^\p{Ll}/u.test(original) ? text.indexOf(original) : -1;
  if (at < 1) return false;
  return (
    text[at - 1] === '#' || (QUOTE.test(text.charAt(at - 1)) && QUOTE.test(text.charAt(at + original.length)))
  );
}

function findProhibited(
  own: Phrase,
  { term, rendering }: Demand,
  demands: readonly Demand[],
): Breach | undefined {
  const { approved, isName, prohibited } = rendering;
  if (prohibited.length === 0) return undefined;
  // The same word may be right for another term of the sentence.
  const isDemanded = (start: number, end: number): boolean =>
    demands.some(
      (other) =>
        other.rendering !== rendering &&
        other.rendering
          .findVariants(own.text)
          .some((it) => !it.term.isProhibited && it.start <= start && it.end >= end),
    );
  const match = findInProse(own, rendering.findVariants).find(
    (it) => it.term.isProhibited && !isDemanded(it.start, it.end),
  );
  if (!match) return undefined;
  const written = own.text.slice(match.start, match.end);
  return { kind: 'prohibited', term, isName, approved, written, listed: match.term.term };
}

function findChange(own: Phrase, folded: string, { term, rendering, original }: Demand): Breach | undefined {
  const { approved, isName } = rendering;
  if (approved === null) return undefined;
  if (!isName) {
    const isUsed =
      rendering.isUsedIn(folded) ||
      (findCode(approved).length > 0 && rendering.isUsedIn(foldText(own.text).text)) ||
      keepsValue(own.text, original);
    return isUsed ? undefined : { kind: 'missing', term, isName, approved };
  }

  const forms = findInProse(own, rendering.findVariants).map(({ start, end }) => own.text.slice(start, end));
  const [written] = forms;
  if (written === undefined)
    return hasInflectedName(own.text, approved) ? undefined : { kind: 'missing', term, isName, approved };
  const isKept =
    !term.caseSensitive || forms.some((form) => form === original || isSpelledAs(approved, form));
  return isKept ? undefined : { kind: 'respelled', term, isName, approved, written };
}

/** A compound may put hyphens for a name's spaces, but not close it up. */
function isSpelledAs(name: string, form: string): boolean {
  const gapsIn = (text: string): number => text.split(/[\s‐‑-]+/).length;
  return hasCaseOf(name, form) && gapsIn(name) === gapsIn(form);
}

/** Foreign names take endings that no table lists. */
function hasInflectedName(text: string, name: string): boolean {
  if (name.length < 3 || !/\p{L}$/u.test(name)) return false;
  const [folded = '', stem = ''] = [text, name].map((it) => foldText(it).text);
  const at = folded.indexOf(stem);
  return at !== -1 && !/\p{LC}/u.test(folded.charAt(at - 1));
}
