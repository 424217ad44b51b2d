import type { Output } from '../terminal/output.ts';
import { unicodeEscape } from '../terminal/plainText.ts';

/** What JSON.stringify leaves in strings, but a terminal or a CI runner would act on. */
const ACTIVE = /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]|#(?=#(?:vso|teamcity)?\[)/gi;

/** Prints one document. The extra escapes do not change what it parses to. */
export function printJson(value: unknown, output: Output): void {
  output.write(`${JSON.stringify(value, null, 2).replace(ACTIVE, unicodeEscape)}\n`);
}
