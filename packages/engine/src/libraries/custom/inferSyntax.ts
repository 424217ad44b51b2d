import { loadSyntax } from '../../syntaxes/loadSyntax.ts';
import { placeholderStyleOf } from '../../syntaxes/placeholderStyleOf.ts';
import type { Syntax } from '../../syntaxes/Syntax.ts';
import { PLACEHOLDER_STYLE_NAMES, type PlaceholderStyleName } from '../../syntaxes/SyntaxSpec.ts';

export interface SyntaxEvidence {
  /** The source messages. */
  texts: readonly string[];
  /** For each message that is called by its key: whether a call passes more than the key. */
  isGivenValues: ReadonlyMap<string, boolean>;
  /** The source code of the files that define a translator. */
  translatorCode: string;
}

/** Prices, percentages and times look the same, so calls or sheer number must bear these out. */
const AMBIGUOUS = new Set<PlaceholderStyleName>(['__name__', '%s', '%1', '$1', ':name']);
const ICU = /\{\s*\w+\s*,\s*(?:plural|select|selectordinal)\s*,/;
/** Code that builds the placeholder from the name, instead of reading the name out of the message. */
const BUILDS_PLACEHOLDER = /\{\$\{\w+\}\\*\}|\{['"]\s*\+\s*\w+\s*\+\s*['"]\\*\}/;
const MIN_UNCALLED = 2;

/** The placeholder style that most source messages are written in. */
export async function inferSyntax({ texts, isGivenValues, translatorCode }: SyntaxEvidence): Promise<Syntax> {
  if (texts.some((text) => ICU.test(text))) return loadSyntax({ id: 'icu', tags: false });
  const trims = !BUILDS_PLACEHOLDER.test(translatorCode) || texts.some((text) => /\{ \w+ \}/.test(text));

  let best: { style: PlaceholderStyleName; count: number } | undefined;
  for (const style of PLACEHOLDER_STYLE_NAMES) {
    const { pattern } = placeholderStyleOf(style, { trims });
    const matching = texts.filter((text) =>
      [...text.matchAll(pattern)].some(({ groups }) => !groups?.escape),
    );
    const called = matching.flatMap((text) => isGivenValues.get(text) ?? []);
    const isBorneOut =
      called.length > 0
        ? called.filter(Boolean).length * 2 >= called.length
        : matching.length >= MIN_UNCALLED;
    // {x} also matches every %{x}, so a later style must be clearly ahead.
    const needed = (best?.count ?? 0) * 1.5;
    if (matching.length > needed && (!AMBIGUOUS.has(style) || isBorneOut))
      best = { style, count: matching.length };
  }
  return loadSyntax({ id: 'placeholders', style: best?.style, trims });
}
