/** A failure that the user can act on. The message names the cause, and the remedy says what to do. */
export class CliError extends Error {
  override name = 'CliError';
  readonly code: string;
  readonly remedy: string | undefined;

  constructor(code: string, message: string, remedy?: string) {
    super(message);
    this.code = code;
    this.remedy = remedy;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
