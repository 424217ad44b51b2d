import type { Outputs } from '#components/api/trpc.ts';

export type Setup = Outputs['reviews']['setup'];
export type Run = Outputs['reviews']['runs']['items'][number];
export type Suggestion = Outputs['reviews']['suggestions']['items'][number];
export type Scores = Outputs['reviews']['scores'];
export type Action = 'accept' | 'reject' | 'reopen';
