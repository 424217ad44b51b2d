export type LocalensErrorCode = 'INVALID_CONFIG' | 'UNAVAILABLE' | 'MISSING_PROVIDER';

export class LocalensError extends Error {
  override name = 'LocalensError';
  declare code: LocalensErrorCode;

  constructor(code: LocalensErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
