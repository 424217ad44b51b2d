export type { AppStrings, SkippedText } from './AppStrings.ts';
export { compareKeys } from './compare/compareKeys.ts';
export type { ComparedKey, KeyComparison, RemoteKey } from './compare/KeyComparison.ts';
export { openWithRemoteKeys } from './compare/openWithRemoteKeys.ts';
export { openApps } from './openApps.ts';
export { readApp, readStrings } from './readStrings.ts';
