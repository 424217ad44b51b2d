import type { ReleaseLanguage } from '../../api/releases.ts';
import { pad } from '../../terminal/layout.ts';
import { plainText } from '../../terminal/plainText.ts';
import { counted, formatCount } from '../../terminal/wording.ts';
import type { BlockStyle } from '../transfer/blocks.ts';

const COLUMNS = [
  ['added', 'Added', 'green'],
  ['changed', 'Changed', 'cyan'],
  ['removed', 'Removed', 'red'],
  ['heldBack', 'Held back', 'yellow'],
  ['awaitingApproval', 'Unapproved', 'reset'],
  ['filled', 'Fallback', 'reset'],
] as const;

/** A row for each language that has news, or under --verbose for all. */
export function languageTable(
  languages: readonly ReleaseLanguage[],
  { colors, verbose }: BlockStyle,
): string[] {
  const shown = languages.filter(
    (it) => verbose || it.isNew || COLUMNS.some(([count]) => count !== 'filled' && it[count] > 0),
  );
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
