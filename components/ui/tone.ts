export type Tone = 'neutral' | 'accent' | 'good' | 'warn' | 'bad';

export const SOFT_TONES: Record<Tone, string> = {
  neutral: 'bg-subtle text-muted',
  accent: 'bg-accent-soft text-accent',
  good: 'bg-good-soft text-good',
  warn: 'bg-warn-soft text-warn',
  bad: 'bg-bad-soft text-bad',
};

/** For the states of a background run. */
export const RUN_TONES = {
  queued: 'neutral',
  running: 'accent',
  done: 'good',
  failed: 'bad',
  cancelled: 'neutral',
} as const satisfies Record<string, Tone>;

/** For bars, rings and chart lines; too light for text. */
export const FILL_COLORS: Record<Tone, string> = {
  neutral: 'var(--color-muted)',
  accent: 'var(--color-accent-fill)',
  good: 'var(--color-good-fill)',
  warn: 'var(--color-warn-fill)',
  bad: 'var(--color-bad-fill)',
};
