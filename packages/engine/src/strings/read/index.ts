export type { AppStrings, SkippedText } from './AppStrings.ts';
export { readStrings } from './readStrings.ts';
