import { readFiles } from '@localens/engine/exchange';
import { ParserTrial } from './ParserTrial.ts';

export interface Upload {
  files: Parameters<typeof readFiles>[0];
  target: Omit<Parameters<typeof readFiles>[1], 'mayParse'>;
}

export function readUpload({ files, target }: Upload): ReturnType<typeof readFiles> {
  const trial = new ParserTrial();
  return readFiles(files, { ...target, mayParse: (path, script) => trial.survives(path, script) }).finally(
    () => trial.stop(),
  );
}
