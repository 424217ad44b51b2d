import { tmpdir } from 'node:os';
import { temporaryFolder } from './temporaryFolder.ts';

/** An environment without the developer's logins, git settings or CI variables. */
export function isolatedEnvironment() {
  const home = temporaryFolder();
  return {
    PATH: process.env.PATH,
    HOME: home,
    XDG_CONFIG_HOME: home,
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_CEILING_DIRECTORIES: tmpdir(),
  };
}
