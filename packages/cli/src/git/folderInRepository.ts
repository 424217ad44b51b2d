import type { Context, Environment } from '../context.ts';
import { pathWithin } from '../pathWithin.ts';
import { runGit } from './runGit.ts';

/** The path from the repository root to a folder: empty for the root, and nothing outside a repository. */
export async function folderInRepository(folder: string, env: Environment): Promise<string | undefined> {
  const prefix = await runGit(['rev-parse', '--show-prefix'], folder, env);
  if (prefix !== undefined) return prefix.replace(/\/$/, '');
  // CI containers often lack git, or hold a checkout that git distrusts because another user owns it.
  const checkout = env.GITHUB_WORKSPACE || env.CI_PROJECT_DIR;
  return checkout ? pathWithin(checkout, folder) : undefined;
}

/** What goes before a path for a CI service, which starts them at the repository root. */
export async function folderForCi(folder: string, { cwd, env }: Context): Promise<string> {
  return (await folderInRepository(folder, env)) ?? pathWithin(cwd, folder) ?? '';
}
