import { cleanText } from './html/cleanText.ts';
import type { CrawlProblem, CrawlReason } from './types.ts';

export class CrawlError extends Error {
  readonly problem: CrawlProblem;

  constructor(reason: CrawlReason, url: URL | string, detail = '') {
    super(`${reason} at ${String(url)}`);
    this.problem = {
      reason,
      url: cleanText(String(url).slice(0, 2000)),
      detail: cleanText(detail.slice(0, 300)),
    };
  }
}

export function tooLarge(url: URL, maxBytes: number): CrawlError {
  return new CrawlError('too_large', url, `${Math.ceil(maxBytes / 1024 / 1024)} MB`);
}

/** The problem that an error stands for. Anything else, such as a cancellation, is thrown on. */
export function problemOf(error: unknown): CrawlProblem {
  if (error instanceof CrawlError) return error.problem;
  throw error;
}
