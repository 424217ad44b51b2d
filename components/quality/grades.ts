import type { Grade } from '@localens/engine/qa';
import type { Tone } from '#components/ui/tone.ts';

export const GRADE_TONES: Record<Grade, Tone> = { A: 'good', B: 'accent', C: 'warn', D: 'bad', F: 'bad' };

/** Means sit near 100, so that the decimals tell them apart. */
export const SCORE_FORMAT = { minimumFractionDigits: 2, maximumFractionDigits: 2 } as const;
