import { capitalization } from './capitalization.ts';
import { glossaryTerm } from './glossaryTerm.ts';
import { htmlEntities } from './htmlEntities.ts';
import { inconsistentTranslation } from './inconsistentTranslation.ts';
import { mojibake } from './mojibake.ts';
import { numberMismatch } from './numberMismatch.ts';
import { punctuation } from './punctuation.ts';
import type { QaRule } from './QaRule.ts';
import { register } from './register.ts';
import { spelling } from './spelling.ts';
import { untranslatedText } from './untranslatedText.ts';
import { urlMismatch } from './urlMismatch.ts';
import { whitespace } from './whitespace.ts';

export const WORDING_RULES: readonly QaRule[] = [
  glossaryTerm,
  inconsistentTranslation,
  htmlEntities,
  punctuation,
  capitalization,
  whitespace,
  numberMismatch,
  urlMismatch,
  untranslatedText,
  mojibake,
  register,
  spelling,
];
