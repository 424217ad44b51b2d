export { type Apertium, createApertium } from './createApertium.ts';
export { findApertium } from './findApertium.ts';
export { overHtml } from './overHtml.ts';
