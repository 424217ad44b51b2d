// What it takes to check other versions than the one on disk. A run on the work tree loads none of it.
export { withCommitSource, withIndexSource } from '../sources/git/gitSource.ts';
export { type GitProject, openRepository } from '../sources/git/openRepository.ts';
export { askGit } from '../sources/git/startGit.ts';
export { checkPastVersion, hasLocaleFiles } from './checkPastVersion.ts';
export { findNewFindings } from './findNewFindings.ts';
