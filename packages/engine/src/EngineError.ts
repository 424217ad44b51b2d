type EngineErrorCode =
  | 'apertium-failed'
  | 'broken-locale-file'
  | 'folder-not-found'
  | 'git-objects-missing'
  | 'invalid-config'
  | 'no-git-repository'
  | 'no-locale-files'
  | 'source-locale-not-found';

/** The check could not run. The message names the cause and the remedy. */
export class EngineError extends Error {
  override name = 'EngineError';
  readonly code: EngineErrorCode;

  constructor(code: EngineErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}
