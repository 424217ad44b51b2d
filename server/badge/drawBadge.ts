import type { ReportSummary } from '../reports/reportSummary.ts';

type Result = Pick<ReportSummary, 'score' | 'passed' | 'errors' | 'source'>;

export interface Badge {
  svg: string;
  /** What it says, in words. */
  title: string;
}

export const BADGE_LABEL = 'i18n health';

// White text reaches 4.5:1 on each.
const COLORS = {
  label: '#3f3f46',
  none: '#6b6b76',
  great: '#15803d',
  good: '#4d7c0f',
  fair: '#a16207',
  bad: '#c0222b',
};
const PADDING = 6;

function colorOf({ score, passed, errors }: Result): string {
  if (!passed) return COLORS.bad;
  // Better i18n passes a report that has errors.
  if (errors > 0 || score < 80) return COLORS.fair;
  return score < 90 ? COLORS.good : COLORS.great;
}

/** A large project scores 99 with a broken page, so the score stands alone only when nothing is wrong. */
function describe(result: Result | undefined): { value: string; spoken: string; color: string } {
  if (!result) return { value: 'no report', spoken: 'no report yet', color: COLORS.none };
  const score = Math.floor(result.score);
  const errors =
    result.errors > 0 && `${result.errors.toLocaleString('en')} ${result.errors === 1 ? 'error' : 'errors'}`;
  const trouble = errors || (!result.passed && 'failing');
  const spoken = [
    `${score} of 100`,
    result.passed ? 'passing' : 'failing',
    errors,
    result.source === 'better-i18n' && 'scored by Better i18n',
  ];
  return {
    value: trouble ? `${score} · ${trouble}` : String(score),
    spoken: spoken.filter(Boolean).join(', '),
    color: colorOf(result),
  };
}

/** Roughly, in Verdana at 11 px. `textLength` fits any other font into the same room. */
function widthOf(text: string): number {
  const thin = text.match(/[il]/g)?.length ?? 0;
  const narrow = text.match(/[ ·,frt]/g)?.length ?? 0;
  return Math.round(thin * 3 + narrow * 4.2 + (text.length - thin - narrow) * 6.8);
}

/** Nothing that a user wrote appears in it. */
export function drawBadge(result: Result | undefined): Badge {
  const { value, spoken, color } = describe(result);
  const title = `${BADGE_LABEL}: ${spoken}`;
  const left = widthOf(BADGE_LABEL) + 2 * PADDING;
  const width = left + widthOf(value) + 2 * PADDING;
  const text = (content: string, x: number): string =>
    `<text x="${x + PADDING}" y="14" textLength="${widthOf(content)}">${content}</text>`;
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="20" viewBox="0 0 ${width} 20" role="img" aria-label="${title}">`,
    `<title>${title}</title>`,
    `<clipPath id="corners"><rect width="${width}" height="20" rx="3"/></clipPath>`,
    '<g clip-path="url(#corners)">',
    `<rect width="${left}" height="20" fill="${COLORS.label}"/>`,
    `<rect x="${left}" width="${width - left}" height="20" fill="${color}"/>`,
    '</g>',
    '<g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11" text-rendering="geometricPrecision" aria-hidden="true">',
    text(BADGE_LABEL, 0),
    text(value, left),
    '</g></svg>',
  ];
  return { svg: svg.join(''), title };
}
