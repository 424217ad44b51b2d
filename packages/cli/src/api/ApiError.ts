import { CliError } from '../CliError.ts';

interface Details {
  remedy?: string;
  /** Set only when the answer came from Localens itself, and not from a proxy or another program. */
  status?: number;
  /** Whether the same request may work a moment later. */
  isTransient?: boolean;
  retryAfterMs?: number;
}

export class ApiError extends CliError {
  readonly status: number | undefined;
  readonly isTransient: boolean;
  readonly retryAfterMs: number | undefined;

  constructor(code: string, message: string, details: Details = {}) {
    super(code, message, details.remedy);
    this.status = details.status;
    this.isTransient = details.isTransient ?? false;
    this.retryAfterMs = details.retryAfterMs;
  }
}
