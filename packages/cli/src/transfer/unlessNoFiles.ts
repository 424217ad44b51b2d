import { EngineError } from '@localens/engine';

/** For `.catch`: a project without locale files gives nothing, and any other failure stands. */
export function unlessNoFiles(error: unknown): undefined {
  if (!(error instanceof EngineError) || error.code !== 'no-locale-files') throw error;
}
