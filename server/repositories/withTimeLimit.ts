import { RepositoryError } from './RepositoryError.ts';

/** Runs work that stops on a signal. Whatever it then throws, the error says why it was stopped. */
export async function withTimeLimit<Result>(
  seconds: number,
  cancel: AbortSignal,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  cancel.throwIfAborted();
  const deadline = AbortSignal.timeout(Math.ceil(seconds * 1000));
  try {
    return await work(AbortSignal.any([cancel, deadline]));
  } catch (error) {
    cancel.throwIfAborted();
    throw deadline.aborted ? new RepositoryError('too_slow', `${seconds} s`) : error;
  }
}
