import { CliError } from '../CliError.ts';
import { describeFailure } from '../reporters/failure.ts';

/** The failure of a command that had begun its work, whose report is printed all the same. */
export function stoppedEarly(error: unknown): CliError {
  const { code, message, remedy } = describeFailure(error);
  const kept = 'What was finished is in the files.';
  return new CliError(code, message, remedy ? `${remedy}\n${kept}` : kept);
}
