import type { Segment, SegmentResult } from '../types.ts';

/** Work that yields the segments it needs translated, and goes on with their results. */
export type Exchange<Result> = Generator<Segment[], Result, SegmentResult[]>;
