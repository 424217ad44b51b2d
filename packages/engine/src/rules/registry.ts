import { hardcodedText } from './code/hardcodedText.ts';
import { missingKeys } from './coverage/missingKeys.ts';
import { namespaceCoverage } from './coverage/namespaceCoverage.ts';
import type { ProjectRule } from './Rule.ts';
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

export { MESSAGE_RULES } from './messageRules.ts';
