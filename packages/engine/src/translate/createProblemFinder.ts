import { createJudge, type JudgeOptions } from './createJudge.ts';
import type { Item } from './types.ts';

/** Why a text must not be saved as an item's translation. Empty if it may be. */
export type ProblemFinder = (item: Item, text: string) => string[];

/** The test that `translateItems` puts its own results to, for texts from elsewhere: a memory hit, or a polish. */
export async function createProblemFinder(options: JudgeOptions): Promise<ProblemFinder> {
  const judge = await createJudge(options);
  return (item, text) => judge(item, text).problems;
}
