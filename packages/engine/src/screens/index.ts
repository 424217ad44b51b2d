// Safe to import in a browser. The matcher, which is larger, is in `screens/match`.
export { carryBox, cropAround, fitBox } from './boxes.ts';
export * from './limits.ts';
export type * from './types.ts';
