import { EngineError } from '../../EngineError.ts';
import { askGit, type GitPlace } from './startGit.ts';

/** A project in a repository. Git runs in `folder`, the top of the work tree. */
export interface GitProject extends GitPlace {
  /** The path from there to the project, which is empty if they are the same. */
  directory: string;
}

export async function openRepository(place: GitPlace): Promise<GitProject> {
  const [top, prefix] = await Promise.all([
    askGit(['rev-parse', '--show-toplevel'], place),
    askGit(['rev-parse', '--show-prefix'], place),
  ]);
  if (top.output === undefined || prefix.output === undefined) {
    const message = `This needs a git repository, and none could be read at ${place.folder}.\n${top.complaint}`;
    throw new EngineError('no-git-repository', message);
  }
  return {
    env: place.env,
    folder: top.output.replace(/\n$/, ''),
    directory: prefix.output.replace(/\/?\n$/, ''),
  };
}
