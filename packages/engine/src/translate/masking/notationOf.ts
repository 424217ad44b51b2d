import { createHighlighter } from '../../display/createHighlighter.ts';
import type { Span } from '../../display/Span.ts';
import { readMessage, visibleText } from '../../syntaxes/Message.ts';
import type { Syntax } from '../../syntaxes/Syntax.ts';
import { icuNotation } from './icuNotation.ts';
import { markupOf } from './markupOf.ts';
import { type Branch, isFork, joinTexts, type Markup, markupIn, type Notation, type Part } from './Part.ts';

export function notationOf(syntax: Syntax): Notation {
  const { spec } = syntax;
  if (spec.id === 'icu' || spec.id === 'lingui' || spec.id === 'gen-l10n') return icuNotation(spec);
  if (spec.id === 'transloco' && spec.usesIcu) return icuNotation(spec);

  const highlight = createHighlighter(syntax);
  function toPart(span: Span): Part {
    if (span.kind === 'text') return span.text;
    if (span.kind !== 'structure') return markupOf(span);
    return spec.id === 'placeholders' ? span.text : visibleText(readMessage(span.text, syntax).nodes);
  }
  const read = (text: string): Part[] => joinTexts(highlight(text).map(toPart));

  if (spec.id === 'vue-i18n') {
    return {
      read(text) {
        const forms: Part[][] = [[]];
        for (const span of highlight(text))
          if (span.kind === 'structure' && span.text === '|') forms.push([]);
          else forms.at(-1)?.push(toPart(span));
        const branches = forms.map((it, index): Branch => ({
          selector: String(index),
          parts: joinTexts(it),
        }));
        if (branches.length === 1) return branches.flatMap(({ parts }) => parts);
        return [{ kind: 'fork', head: '', name: '', type: 'cardinal', offset: 0, branches }];
      },
      print: (parts) => printVue(parts, spec),
    };
  }
  if (spec.id === 'inlang')
    return { read, print: (parts) => print(parts, (text) => text.replaceAll(/[{}\\]/g, '\\$&')) };
  if (spec.id === 'placeholders' && spec.style === '%s')
    return { read: (text) => keepLonePercents(read(text)), print: printPrintf };
  // These have no escapes. A text that reads as markup is refused when it is read back.
  return { read, print: (parts) => print(parts, (text) => text) };
}

function print(
  parts: readonly Part[],
  escape: (text: string) => string,
  spell: (markup: Markup, next: Part | undefined) => string = ({ raw }) => raw,
): string {
  return joinTexts(parts)
    .map((part, index, all) => {
      if (typeof part === 'string') return escape(part);
      if (!isFork(part)) return spell(part, all[index + 1]);
      return part.branches.map((branch) => print(branch.parts, escape, spell)).join('|');
    })
    .join('');
}

function printVue(parts: readonly Part[], { isLegacy }: { isLegacy: boolean }): string {
  const escape = (text: string): string =>
    text.replaceAll(/[{}@|]|\\(?=[{}@|\\]|$)/g, (sign) => `{'${sign === '\\' ? '\\\\' : sign}'}`);
  return print(parts, isLegacy ? (text) => text : escape, ({ kind, raw }, next) => {
    const isEnded = next === undefined || (typeof next === 'string' && next.startsWith(' '));
    if (kind !== 'reference' || isEnded || /[})]$/.test(raw)) return raw;
    // The key of a link would run on into what follows it.
    return raw.replace(/:(.*)/, isLegacy ? ':($1)' : ":{'$1'}");
  });
}

/** A `%` that the source does not double stays single, as its app may fill values in a simpler way. */
function keepLonePercents(parts: Part[]): Part[] {
  if (!markupIn(parts).some(({ kind }) => kind === 'placeholder')) return parts;
  const toPart = (text: string): Part => (text === '%' ? { kind: 'tag', raw: text, name: text } : text);
  return joinTexts(
    parts.flatMap((part) => (typeof part === 'string' ? part.split(/(%%?)/).map(toPart) : part)),
  );
}

/** printf fills in order, so values that changed places are given their positions. */
function printPrintf(parts: readonly Part[]): string {
  const values = markupIn(parts).filter(({ kind }) => kind === 'placeholder');
  const isInOrder = values.every(({ name }, index) => name === String(index + 1));
  return print(
    parts,
    (text) => (values.length > 0 ? text.replaceAll(/%%?/g, '%%') : text),
    ({ kind, raw, name }) =>
      kind !== 'placeholder' || isInOrder || raw.includes('$') ? raw : `%${name}$${raw.slice(1)}`,
  );
}
