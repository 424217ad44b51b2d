import type { Outputs } from '#components/api/trpc.ts';

export type Source = Outputs['analyses']['sources'][number];
export type Analysis = Outputs['analyses']['list']['items'][number];
export type AnalysisDetails = Outputs['analyses']['get'];
export type Problem = AnalysisDetails['problems'][number];
export type Profile = Outputs['analyses']['profile'];
