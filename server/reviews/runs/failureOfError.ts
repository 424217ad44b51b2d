import { AppError } from '../../errors.ts';
import { ReviewFailure } from '../reviewer/ReviewFailure.ts';
import type { RunFailure } from './runSummary.ts';

export function failureOfError(error: unknown): RunFailure {
  if (error instanceof ReviewFailure) return { ...error.failure, message: error.message };
  if (error instanceof AppError && (error.reason === 'out_of_credits' || error.reason === 'no_model'))
    return { reason: error.reason, message: error.message, detail: '' };
  return {
    reason: 'internal',
    detail: '',
    message: 'Something went wrong on the server. Resume the review, or ask the operator to look at the log.',
  };
}
