import { hardcodedText } from './code/hardcodedText.ts';
import { missingKeys } from './coverage/missingKeys.ts';
import { namespaceCoverage } from './coverage/namespaceCoverage.ts';
import { emptyTranslation } from './quality/emptyTranslation.ts';
import { lengthLimit } from './quality/lengthLimit.ts';
import { lengthRatio } from './quality/lengthRatio.ts';
import { messageSyntax } from './quality/messageSyntax.ts';
import { placeholderMismatch } from './quality/placeholderMismatch.ts';
import { pluralForms } from './quality/pluralForms.ts';
import { sourceIdentical } from './quality/sourceIdentical.ts';
import { tagMismatch } from './quality/tagMismatch.ts';
import type { MessageRule, ProjectRule } from './Rule.ts';
import { duplicateKeys } from './structure/duplicateKeys.ts';
import { fileEncoding } from './structure/fileEncoding.ts';
import { fileSyntax } from './structure/fileSyntax.ts';
import { namingConsistency } from './structure/namingConsistency.ts';
import { orphanKeys } from './structure/orphanKeys.ts';

export const PROJECT_RULES: readonly ProjectRule[] = [
  missingKeys,
  namespaceCoverage,
  orphanKeys,
  duplicateKeys,
  namingConsistency,
  fileSyntax,
  fileEncoding,
  ...hardcodedText,
];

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
