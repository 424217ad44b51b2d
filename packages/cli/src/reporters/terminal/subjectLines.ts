import type { Finding } from '@localens/engine/report';
import stringWidth from 'fast-string-width';
import { clamp, indent, spread, truncate } from '../../terminal/layout.ts';
import { plainText } from '../../terminal/plainText.ts';
import { shortList } from '../../terminal/wording.ts';
import { localesOf, type Subject } from '../groupFindings.ts';
import { formatLocation, type Style } from './style.ts';

/** How many locales to name. Fewer are, where that keeps a row on one line. */
const LOCALE_LIMITS = [3, 2, 1] as const;
const MESSAGE_LINES = 2;
const MIN_TEXT_WIDTH = 24;

/** A key with its locales, or a hardcoded string; where it is; and what is wrong, unless that is plain. */
export function subjectLines(subject: Subject, sourceLocale: string, style: Style): string[] {
  const { colors, width } = style;
  const [first] = subject;
  const { key, text } = first;
  // A location is never shortened, because then it could not be opened.
  const location = colors.dim(formatLocation({ file: first.file, line: first.line }, style));
  const room = width - stringWidth(location) - 2;
  const explanation = isSelfEvident(first, sourceLocale)
    ? []
    : clamp(plainText(withoutKey(first)), width - 2, MESSAGE_LINES).map((line) => colors.dim(line));

  let title: string;
  if (text !== undefined) {
    title = `"${truncate(plainText(text), (room >= MIN_TEXT_WIDTH ? room : width) - 2)}"`;
  } else if (key !== undefined) {
    const titles = LOCALE_LIMITS.map((limit) => keyTitle(key, shortList(localesOf(subject), limit), style));
    title = titles.find((candidate) => stringWidth(candidate) <= room) ?? titles[0] ?? '';
  } else {
    // With no key or text to look for, the column is what finds the fault in a long line.
    return [formatLocation(first, style), ...indent(explanation)];
  }

  const line = spread(title, location, width);
  return line ? [line, ...indent(explanation)] : [title, ...indent([...explanation, location])];
}

function keyTitle(key: string, locales: string, { colors, width }: Style): string {
  const shortLocales = truncate(plainText(locales), width / 2);
  const shortKey = truncate(plainText(key), width - stringWidth(shortLocales) - 2);
  return locales ? `${shortKey}  ${colors.cyan(shortLocales)}` : shortKey;
}

/** The key stands right above its message, so repeating it would only cost a line. */
function withoutKey({ message, key }: Finding): string {
  return key === undefined ? message : message.replace(` "${key}"`, ' this key');
}

/** Whether the message says no more than the rule's name, the key and its locales already do. */
function isSelfEvident({ rule, locale, text }: Finding, sourceLocale: string): boolean {
  if (rule === 'missing-keys') return locale !== sourceLocale;
  if (rule.startsWith('hardcoded-')) return text !== undefined;
  return rule === 'orphan-keys' || rule === 'empty-translation' || rule === 'source-identical';
}
