import type { z } from 'zod';
import { askModel, type Question } from '../../models/askModel.ts';
import type { Models } from '../../models/findModels.ts';
import { addUsage, NO_USAGE, type TokenUsage } from '../../models/usage.ts';
import { ReviewFailure } from './ReviewFailure.ts';

/** The questions of one review, and the tokens that they took. */
export class Consultation {
  /** By the name of the model. */
  readonly usage = new Map<string, TokenUsage>();
  readonly #models: Models;
  readonly #signal: AbortSignal | undefined;

  constructor(models: Models, signal?: AbortSignal) {
    this.#models = models;
    this.#signal = signal;
  }

  /** An unusable reply or a time-out gets a second try. `askModel` has already waited out a busy service. */
  async ask<Schema extends z.ZodObject>(
    size: keyof Models,
    question: Question<Schema>,
  ): Promise<z.output<Schema>> {
    const model = this.#models[size];
    for (let attempt = 1; ; attempt++) {
      const answer = await askModel(model, { ...question, signal: this.#signal });
      this.usage.set(model.name, addUsage(this.usage.get(model.name) ?? NO_USAGE, answer.usage));
      if (!answer.failure) return answer.value;
      const error = new ReviewFailure(answer.failure, answer.retryAfter);
      if (attempt > 1 || !(error.concernsOneText || answer.failure.reason === 'timeout')) throw error;
    }
  }
}
