export { type Apertium, findApertium } from './findApertium.ts';
export { findPair } from './findPair.ts';
export { fromApertium, toApertium } from './shaping.ts';
