export { planMarkdown } from './planMarkdown.ts';
export { readMarkdownPairs } from './readMarkdownPairs.ts';
export type { MarkdownNotice } from './types.ts';
