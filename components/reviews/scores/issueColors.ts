import type { IssueType } from '@localens/engine/review';
import { FILL_COLORS } from '#components/ui/tone.ts';

export const ISSUE_COLORS: Record<IssueType, string> = {
  false_friend: FILL_COLORS.bad,
  context_error: FILL_COLORS.warn,
  unnatural_phrasing: FILL_COLORS.accent,
  register_mismatch: FILL_COLORS.good,
  omission: 'light-dark(#1a9bd7, #4cb8eb)',
  other: FILL_COLORS.neutral,
};
