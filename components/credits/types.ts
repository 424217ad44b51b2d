import type { Outputs } from '#components/api/trpc.ts';

export type UsageSummary = Outputs['credits']['usage'];
export type Sums = UsageSummary['total'];
export type LedgerLine = Outputs['credits']['ledger']['items'][number];
export type OrganizationCredits = Outputs['credits']['accounts']['items'][number];

export const MEASURES = ['credits', 'tokens'] as const;
export type Measure = (typeof MEASURES)[number];
