import { CliError, messageOf } from '../CliError.ts';
import type { Output } from '../terminal/output.ts';
import { printStatus } from '../terminal/status.ts';

export function describeFailure(error: unknown): CliError {
  if (error instanceof CliError) return error;
  // The engine's errors are known by name, so that start-up need not load it. The system's have a syscall.
  if (error instanceof Error && (error.name === 'EngineError' || 'syscall' in error) && 'code' in error) {
    return new CliError(String(error.code), error.message);
  }
  const trace = error instanceof Error ? (error.stack ?? '') : '';
  return new CliError('internal', messageOf(error), `This is a bug in Localens. Please report it.\n${trace}`);
}

export function printFailure({ message, remedy }: CliError, output: Output): void {
  printStatus(output, 'failure', remedy ? `${message}\n${remedy}` : message);
}
