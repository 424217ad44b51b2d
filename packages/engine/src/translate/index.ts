export { countWords } from './countWords.ts';
export { createProblemFinder, type ProblemFinder } from './createProblemFinder.ts';
export { type Mark, type MarkedToken, parseMarked, printMarked } from './marked.ts';
export { pseudoEngine } from './pseudoEngine.ts';
export { type FinishedItem, translateItems, type TranslateOptions } from './translateItems.ts';
export * from './types.ts';
