import type { Outputs } from '#components/api/trpc.ts';

export type Release = Outputs['releases']['get'];
export type ReleaseLanguage = Release['languages'][number];
export type Plan = Outputs['releases']['plan'];
export type Change = Plan['changes'][number];
export type HeldMessage = Plan['heldBack'][number];
export type Publishing = Outputs['releases']['publishing'];
