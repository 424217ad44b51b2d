export type { GlossaryProblem } from './GlossaryProblem.ts';
export { glossaryTermSchema } from './glossaryTermSchema.ts';
export { readGlossaryFile } from './readGlossaryFile.ts';
export { writeGlossaryFile } from './writeGlossaryFile.ts';
export { termsOfConfig } from './termsOfConfig.ts';
