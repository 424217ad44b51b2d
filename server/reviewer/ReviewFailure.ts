import type { FailureReason, ServiceFailure } from '../connections/failure.ts';
import { AppError } from '../errors.ts';

const CHECK = "Check the model's connection";

const EXPLANATIONS: Record<FailureReason, [cause: string, remedy: string]> = {
  malformed: ["The model's reply was not the JSON that was asked for, twice", 'Try a more capable model'],
  cut_off: ["The model's reply was cut off, twice", 'Use a model with a larger context'],
  refused: ["The model's reply was a refusal, twice", 'Review this text with another model, or by hand'],
  timeout: ['The model did not answer in time, twice', 'Try again, or raise LOCALENS_MODEL_TIMEOUT'],
  rate_limited: ["The model's provider is limiting requests", 'Try again later'],
  unavailable: ["The model's provider failed", 'Try again later'],
  quota: ["The quota at the model's provider is used up", 'Raise it there'],
  unauthorized: ["The model's provider refused the key", CHECK],
  unreachable: ["The model's provider could not be reached", CHECK],
  private_address: ['The model is at a private address', 'Ask the operator to add it to LOCALENS_ALLOW_HOSTS'],
  rejected: ["The model's provider rejected the request", CHECK],
  wrong_service: ['No model answers at that address', CHECK],
  unknown_model: ['The provider does not know the model', CHECK],
};

/** A model gave no usable answer. */
export class ReviewFailure extends AppError {
  readonly failure: ServiceFailure;
  /** Otherwise the next text would meet it too. */
  readonly concernsOneText: boolean;

  constructor(failure: ServiceFailure) {
    const [cause, remedy] = EXPLANATIONS[failure.reason];
    super(
      failure.reason === 'rate_limited' ? 'rate_limited' : 'engine_failed',
      `${cause}${failure.detail && ` (${failure.detail})`}. Nothing was charged. ${remedy}.`,
    );
    this.failure = failure;
    this.concernsOneText = ['malformed', 'cut_off', 'refused'].includes(failure.reason);
  }
}
