import type { FailureReason, ServiceFailure } from '../../connections/failure.ts';
import { AppError } from '../../errors.ts';
import { engineError } from '../../machine/engines/engineError.ts';

const UNUSABLE_REPLIES: Partial<Record<FailureReason, string>> = {
  malformed: 'was not the JSON that was asked for, twice. Try a more capable model.',
  cut_off: 'was cut off, twice. Use a model with a larger context.',
  refused: 'was a refusal, twice. Review this text with another model, or by hand.',
};

/** A model gave no usable answer. */
export class ReviewFailure extends AppError {
  readonly failure: ServiceFailure;
  /** Otherwise the next text would meet it too. */
  readonly concernsOneText: boolean;

  constructor(failure: ServiceFailure, retryAfter?: number) {
    const unusable = UNUSABLE_REPLIES[failure.reason];
    const { reason, message, retryAfterSeconds } = engineError('The model', failure, retryAfter);
    const cause = unusable ? `The model's reply ${unusable}` : message;
    super(reason, `${cause} Nothing was charged.`, { retryAfterSeconds });
    this.failure = failure;
    this.concernsOneText = unusable !== undefined;
  }
}
