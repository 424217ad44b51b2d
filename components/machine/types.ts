import type { Outputs } from '#components/api/trpc.ts';
import type { RunOrder } from '#server/machine/runs/runOrder.ts';

export type Run = Outputs['machine']['get'];
export type Engine = Outputs['machine']['engines'][number];
export type Replace = RunOrder['replace'];

/** What is to be translated. The dialog asks how. */
export type Subject = Pick<RunOrder, 'languages' | 'selection' | 'isInPlace'>;
