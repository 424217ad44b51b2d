import type { FileSource } from '@localens/engine';
import { askGit, openRepository, withIndexSource } from '@localens/engine/history';
import { CliError } from '../CliError.ts';
import type { Environment } from '../context.ts';

/** Lends a folder as the index has it, with the paths in it that the next commit would add or change. */
export async function withStagedFiles<Result>(
  folder: string,
  env: Environment,
  use: (source: FileSource, staged: ReadonlySet<string>) => Promise<Result>,
): Promise<Result> {
  const project = await openRepository({ folder, env });
  const args = ['diff', '--cached', '--name-only', '--no-renames', '--no-relative', '--diff-filter=d', '-z'];
  const { output, complaint } = await askGit(args, project);
  if (output === undefined)
    throw new CliError('git_failed', `The staged files could not be listed.\n${complaint}`);

  const prefix = project.directory && `${project.directory}/`;
  const staged = output
    .split('\0')
    .flatMap((path) => (path.startsWith(prefix) ? path.slice(prefix.length) : []));
  return withIndexSource(project, (source) => use(source, new Set(staged)));
}
