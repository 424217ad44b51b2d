import type { DoctorReport } from '@localens/engine/report';
import stringWidth from 'fast-string-width';
import { indent, pad } from '../../terminal/layout.ts';
import { plainText } from '../../terminal/plainText.ts';
import { counted, formatCount } from '../../terminal/wording.ts';
import { scoreBar } from './scoreBar.ts';
import type { Style } from './style.ts';

const LOCALES_SHOWN = 10;
const TEXT_WIDTH = 50;

/** How far the incomplete locales are translated, the least first. */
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

  const shown = verbose ? incomplete : incomplete.slice(0, LOCALES_SHOWN);
  const labelWidth = Math.max(...shown.map(({ locale }) => stringWidth(plainText(locale)))) + 2;
  const rows = shown.map(({ locale, total, translated }) => {
    const value = Math.floor((translated / total) * 100);
    const bar = scoreBar({ value, errors: 1, threshold: 0 }, width - TEXT_WIDTH, style);
    const share = colors.dim(`${formatCount(translated)} of ${formatCount(total)}`);
    return `${pad(plainText(locale), labelWidth)}${bar} ${String(value).padStart(3)}%  ${share}`;
  });
  const hidden = incomplete.length - shown.length;
  const rest = hidden > 0 ? [colors.dim(`${counted(hidden, 'more locale')} under --verbose`)] : [];
  return [colors.bold('Translated'), ...indent([...rows, ...rest])];
}
