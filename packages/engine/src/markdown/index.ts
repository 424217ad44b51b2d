export { countDocumentWords } from './countDocumentWords.ts';
export { splitDocument } from './splitDocument.ts';
export { haveSameStructure } from './structure.ts';
export { MarkdownError } from './tokenize.ts';
export type { MarkdownDocument, Sentence } from './types.ts';
