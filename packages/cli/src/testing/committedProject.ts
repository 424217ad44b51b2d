import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gitRepository } from './gitRepository.ts';
import { workstation } from './workstation.ts';

/** A workstation whose folder is a repository, with the files as its first commit. */
export function committedProject(files, date = '2024-01-01T12:00:00Z') {
  const station = workstation();
  const gitEnv = { ...station.env };
  const git = gitRepository(station.cwd, gitEnv, { commit: false });

  /** Null deletes a file. */
  function write(changes) {
    for (const [name, content] of Object.entries(changes)) {
      const path = join(station.cwd, name);
      mkdirSync(dirname(path), { recursive: true });
      if (content === null) rmSync(path, { recursive: true });
      else writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content, null, 2));
    }
  }

  function commit(changes = {}, when = date) {
    write(changes);
    gitEnv.GIT_COMMITTER_DATE = when;
    git('add', '--all');
    git('commit', '--allow-empty', '--message=Change');
    return git('rev-parse', 'HEAD');
  }

  /** Returns the clone's folder. */
  function clone(...flags) {
    const { cwd } = workstation();
    git('config', 'uploadpack.allowFilter', 'true');
    git('clone', ...flags, `file://${station.cwd}`, cwd);
    return cwd;
  }

  return { ...station, git, write, commit, clone, first: commit(files) };
}
