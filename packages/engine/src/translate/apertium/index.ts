export { type Apertium, createApertium } from './createApertium.ts';
export { findApertium } from './findApertium.ts';
export { findPair } from './findPair.ts';
export { overHtml } from './overHtml.ts';
export { fromApertium, toApertium } from './shaping.ts';
