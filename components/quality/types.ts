import type { Outputs } from '#components/api/trpc.ts';

export type Quality = Outputs['quality']['get'];
export type QualityPoint = Outputs['quality']['trend'][number];
/** What a project, a language, a translator and a day all have. */
export type Figures = Omit<QualityPoint, 'day'>;
export type Translator = Quality['translators'][number];
