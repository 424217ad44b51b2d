import type { PlaceholderStyle } from '../../syntaxes/placeholders.ts';
import { SYNTAXES } from '../../syntaxes/registry.ts';
import type { Syntax } from '../../syntaxes/Syntax.ts';

export interface SyntaxEvidence {
  /** The source messages. */
  texts: readonly string[];
  /** For each message that is called by its key: whether a call passes more than the key. */
  isGivenValues: ReadonlyMap<string, boolean>;
  /** The source code of the files that define a translator. */
  translatorCode: string;
}

interface Candidate extends PlaceholderStyle {
  /** Prices, percentages and times look the same, so calls or sheer number must bear it out. */
  isAmbiguous?: boolean;
}

const NAME = String.raw`[\p{L}\d_$][\p{L}\p{M}\d_$.-]*`;
const ICU = /\{\s*\w+\s*,\s*(?:plural|select|selectordinal)\s*,/;
/** Code that builds the placeholder from the name, instead of reading the name out of the message. */
const BUILDS_PLACEHOLDER = /\{\$\{\w+\}\\*\}|\{['"]\s*\+\s*\w+\s*\+\s*['"]\\*\}/;
const MIN_UNCALLED = 2;

function between(open: string, close: string, padding: string): Candidate {
  const [before, after] = [open, close].map((mark) => mark.replaceAll(/[{}$()[\]]/g, '\\$&'));
  // A type or a format may follow the name, as in {count, number} and {name:string}.
  const body = `${padding}(?<name>${NAME})(?:\\??${padding}[:|,][^{}]*)?${padding}`;
  const pattern = new RegExp(`${open === '{' ? '(?<!\\{)' : ''}${before}${body}${after}`, 'gu');
  return { pattern, spell: (name) => open + name + close };
}

/** Where several match as many messages, the first wins, so `%{x}` comes before `{x}`. */
function listCandidates(padding: string): Candidate[] {
  return [
    between('{{', '}}', padding),
    between('%{', '}', padding),
    between('${', '}', padding),
    between('#{', '}', padding),
    { pattern: /%\((?<name>\w+)\)[\d.]*[sdif]/g, spell: (name) => `%(${name})s` },
    between('{', '}', padding),
    { pattern: /\{\}/g, spell: (position) => `{} number ${position}` },
    { pattern: /\$(?<name>[A-Za-z_]\w*)\$/g, spell: (name) => `$${name}$` },
    { pattern: /__(?<name>[A-Za-z][A-Za-z\d]*)__/g, spell: (name) => `__${name}__`, isAmbiguous: true },
    { pattern: /%(?<name>[A-Za-z_]\w+)%/g, spell: (name) => `%${name}%` },
    {
      pattern: /(?<escape>%%)|%(?:(?<name>\d+)\$)?[+0-]?\d*(?:\.\d+)?l{0,2}[sdifu@]/g,
      spell: (position) => `%${position}$s`,
      isAmbiguous: true,
    },
    { pattern: /%(?<name>\d)(?![\d$A-F])/g, spell: (name) => `%${name}`, isAmbiguous: true },
    { pattern: /\$(?<name>\d)(?![\d]|[.,]\d)/g, spell: (name) => `$${name}`, isAmbiguous: true },
    {
      pattern: /(?<![A-Za-z\d:/]):(?<name>[a-z][A-Za-z_]+)(?![\w:])/g,
      spell: (name) => `:${name}`,
      isAmbiguous: true,
    },
  ];
}

/** The placeholder style that most source messages are written in. */
export async function inferSyntax({ texts, isGivenValues, translatorCode }: SyntaxEvidence): Promise<Syntax> {
  if (texts.some((text) => ICU.test(text))) return (await SYNTAXES.icu())({ tags: false });
  const trims = !BUILDS_PLACEHOLDER.test(translatorCode) || texts.some((text) => /\{ \w+ \}/.test(text));

  let best: { style: Candidate; count: number } | undefined;
  for (const style of listCandidates(trims ? String.raw`\s*` : '')) {
    const matching = texts.filter((text) =>
      [...text.matchAll(style.pattern)].some(({ groups }) => !groups?.escape),
    );
    const called = matching.flatMap((text) => isGivenValues.get(text) ?? []);
    const isBorneOut =
      called.length > 0
        ? called.filter(Boolean).length * 2 >= called.length
        : matching.length >= MIN_UNCALLED;
    // {x} also matches every %{x}, so a later style must be clearly ahead.
    const needed = (best?.count ?? 0) * 1.5;
    if (matching.length > needed && (!style.isAmbiguous || isBorneOut))
      best = { style, count: matching.length };
  }
  return (await SYNTAXES.placeholders())(best?.style);
}
