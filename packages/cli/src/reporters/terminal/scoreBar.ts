import { counted } from '../../terminal/wording.ts';
import type { Style } from './style.ts';

const MIN_LENGTH = 10;
const MAX_LENGTH = 30;

/** Green is kept for what would pass: a large project scores 99 with hundreds of errors. */
export function scoreBar(
  { value, errors, threshold }: { value: number; errors: number; threshold: number },
  room: number,
  { colors }: Pick<Style, 'colors'>,
): string {
  const length = Math.min(Math.max(room, MIN_LENGTH), MAX_LENGTH);
  const tone = value < threshold ? 'red' : errors > 0 ? 'yellow' : 'green';
  // Rounded down, so that only 100 fills the bar.
  const filled = Math.floor((value / 100) * length);
  return colors[tone]('━'.repeat(filled)) + colors.dim('┄'.repeat(length - filled));
}

export function describeCounts(
  { errors, warnings }: { errors: number; warnings: number },
  { colors }: Pick<Style, 'colors'>,
): string {
  return [
    errors > 0 && colors.red(counted(errors, 'error')),
    warnings > 0 && colors.yellow(counted(warnings, 'warning')),
  ]
    .filter(Boolean)
    .join(colors.dim(', '));
}
