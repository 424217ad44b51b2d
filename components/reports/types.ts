import type { Outputs } from '#components/api/trpc.ts';

export type ReportSummary = Outputs['reports']['list']['items'][number];
export type Report = Outputs['reports']['get'];
export type FindingPage = Outputs['reports']['findings'];
export type Comparison = Outputs['reports']['compare'];
