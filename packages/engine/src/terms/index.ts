export { describeVoice } from './describeVoice.ts';
export { findCandidates } from './findCandidates.ts';
export type * from './types.ts';
