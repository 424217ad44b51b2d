export { fitContext } from '../strings/read/fitContext.ts';
export { describePlurals } from './describePlurals.ts';
export { guessDialect } from './guessDialect.ts';
export { readFiles } from './readFiles.ts';
export { splitName } from './splitName.ts';
export type * from './types.ts';
export * from './vocabulary.ts';
export { writeFiles } from './writeFiles.ts';
export { restoreCodes } from './xliff/restoreCodes.ts';
