import type { Outputs } from '#components/api/trpc.ts';

export type Setup = Outputs['integrations']['workflow'];
export type Choices = Setup['choices'];
export type Outcome = Outputs['integrations']['createWorkflow'];
