import { emptyTranslation } from './quality/emptyTranslation.ts';
import { lengthLimit } from './quality/lengthLimit.ts';
import { lengthRatio } from './quality/lengthRatio.ts';
import { messageSyntax } from './quality/messageSyntax.ts';
import { placeholderMismatch } from './quality/placeholderMismatch.ts';
import { pluralForms } from './quality/pluralForms.ts';
import { sourceIdentical } from './quality/sourceIdentical.ts';
import { tagMismatch } from './quality/tagMismatch.ts';
import type { MessageRule } from './Rule.ts';

/** Apart from the project rules, which a browser has no use for. */
export const MESSAGE_RULES: readonly MessageRule[] = [
  placeholderMismatch,
  messageSyntax,
  pluralForms,
  tagMismatch,
  emptyTranslation,
  sourceIdentical,
  lengthLimit,
  lengthRatio,
];
