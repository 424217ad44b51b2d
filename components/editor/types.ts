import type { Outputs } from '#components/api/trpc.ts';

export type Language = Outputs['languages']['list'][number];
export type Setup = Outputs['translations']['setup'];
export type Detail = Outputs['translations']['get'];
export type Row = Detail['row'];
export type ReviewAction = 'confirm' | 'review' | 'approve' | 'reopen';
