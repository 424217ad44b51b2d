import type { Node } from 'oxc-parser';
import { nestsTooDeeply } from '../../scanners/javascript/nestsTooDeeply.ts';
import { parseProgram } from '../../scanners/javascript/parseProgram.ts';
import { FormatError, TOO_DEEP } from '../createTreeFormat.ts';

/** `shift` is the length of what was put before the file's own text. */
export function parseModule(path: string, text: string, shift = 0): readonly Node[] {
  if (nestsTooDeeply(text)) throw new FormatError(TOO_DEEP, 0);
  const { program, errors } = parseProgram(path, text);
  // The parser recovers from lesser errors. It returns no statements when it cannot.
  const error = program.body.length === 0 ? errors[0] : undefined;
  if (!error) return program.body;
  const reason = error.message.replace(/^[A-Z](?=[a-z])/, (it) => it.toLowerCase()).replace(/\.$/, '');
  throw new FormatError(reason, Math.max(0, (error.labels[0]?.start ?? 0) - shift));
}
