import { AppError } from '../errors.ts';

/** The balance would do, but other work holds it, or a dead worker's hold has not lapsed yet. */
export class CreditsHeldError extends AppError {
  constructor(message: string) {
    super('out_of_credits', message);
  }
}
