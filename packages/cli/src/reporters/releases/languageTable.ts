import type { ReleaseLanguage } from '../../api/releases.ts';
import { pad } from '../../terminal/layout.ts';
import { plainText } from '../../terminal/plainText.ts';
import { counted, formatCount } from '../../terminal/wording.ts';
import type { BlockStyle } from '../terminal/blocks.ts';

const COLUMNS = [
  ['added', 'Added', 'green'],
  ['changed', 'Changed', 'cyan'],
  ['removed', 'Removed', 'red'],
  ['heldBack', 'Held back', 'yellow'],
  ['awaitingApproval', 'Unapproved', 'reset'],
  ['filled', 'Fallback', 'reset'],
] as const;

/** Up to this many rows, languages that only have texts kept out are listed too. */
const SHORT_TABLE = 8;

const isChanged = ({ isNew, added, changed, removed }: ReleaseLanguage): boolean =>
  isNew || added + changed + removed > 0;

/** A row for each language that changes, or under --verbose for all. */
export function languageTable(
  languages: readonly ReleaseLanguage[],
  { colors, verbose }: BlockStyle,
): string[] {
  const changed = languages.filter(isChanged);
  const waiting = languages.filter((it) => !isChanged(it) && it.heldBack + it.awaitingApproval > 0);
  const shown = verbose
    ? languages
    : [...changed, ...waiting].slice(0, Math.max(changed.length, SHORT_TABLE));
  if (shown.length === 0) return [];
  const nameOf = ({ code, isNew }: ReleaseLanguage): string => plainText(code) + (isNew ? ' (new)' : '');
  const width = Math.max('Language'.length, ...shown.map((it) => nameOf(it).length));
  const titles = COLUMNS.map(([, title]) => title.padStart(7));
  const rows = shown.map((language) => {
    const cells = COLUMNS.map(([count, , color], at) => {
      const cell = (language[count] ? formatCount(language[count]) : '·').padStart(titles[at]?.length ?? 0);
      return colors[language[count] ? color : 'dim'](cell);
    });
    return [pad(nameOf(language), width), ...cells].join('  ');
  });
  const rest = languages.length - shown.length;
  return [
    colors.dim([pad('Language', width), ...titles].join('  ')),
    ...rows,
    ...(rest > 0 ? [colors.dim(`${counted(rest, 'more language')} under --verbose`)] : []),
  ];
}
