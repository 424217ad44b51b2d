import type { DoctorReport, LanguageCoverage } from '@localens/engine/report';
import stringWidth from 'fast-string-width';
import { groupBy } from '../../groupBy.ts';
import { indent, pad } from '../../terminal/layout.ts';
import { plainText } from '../../terminal/plainText.ts';
import { counted, formatCount, shortList } from '../../terminal/wording.ts';
import { scoreBar } from './scoreBar.ts';
import type { Style } from './style.ts';

const ROWS_SHOWN = 8;
const NUMBERS_WIDTH = 28;

/** How far the incomplete locales are translated, the least first. Locales that are level share a row. */
export function missingByLocale(
  { languages }: DoctorReport,
  verbose: boolean | undefined,
  style: Style,
): string[] {
  const { colors, width } = style;
  const incomplete = languages
    .filter(({ total, translated }) => translated < total)
    .toSorted((a, b) => a.translated / a.total - b.translated / b.total);
  if (incomplete.length === 0) return [];

  const levels = groupBy(incomplete, (it) => (verbose ? it : `${it.translated}/${it.total}`));
  const shown = verbose ? levels : levels.slice(0, ROWS_SHOWN);
  const labelOf = (level: readonly LanguageCoverage[]): string =>
    plainText(
      shortList(
        level.map(({ locale }) => locale),
        2,
      ),
    );
  const labelWidth = Math.max(...shown.map((level) => stringWidth(labelOf(level)))) + 2;
  const rows = shown.map((level) => {
    const [{ total, translated }] = level;
    const value = Math.floor((translated / total) * 100);
    const bar = scoreBar({ value, errors: 1, threshold: 0 }, width - labelWidth - NUMBERS_WIDTH, style);
    const share = colors.dim(`${formatCount(translated)} of ${formatCount(total)}`);
    return `${pad(labelOf(level), labelWidth)}${bar} ${String(value).padStart(3)}%  ${share}`;
  });
  const hidden = incomplete.length - shown.flat().length;
  const rest = hidden > 0 ? [colors.dim(`${counted(hidden, 'more locale')} under --verbose`)] : [];
  return [colors.bold('Translated'), ...indent([...rows, ...rest])];
}
