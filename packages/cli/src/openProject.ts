import { stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { type Config, type FileSource, folderSource, loadConfig } from '@localens/engine';
import { CliError } from './CliError.ts';

export interface LocalProject {
  /** The absolute path of the project's folder. */
  root: string;
  source: FileSource;
  config: Config;
  /** The file that the config was read from, which may be another tool's. */
  file?: string;
}

/** The folder that `--dir` names, with its config. */
export async function openProject(dir: string | undefined, cwd: string): Promise<LocalProject> {
  const root = resolve(cwd, dir ?? '.');
  const stats = await stat(root).catch(() => undefined);
  if (!stats?.isDirectory()) {
    const problem = stats ? 'is a file' : 'does not exist, or cannot be read';
    throw new CliError('folder_not_found', `${root} ${problem}.`, "Give --dir the project's folder.");
  }
  const source = folderSource(root);
  return { root, source, ...(await loadConfig(source)) };
}

/** What reports call the project. */
export function titleOf({ root, config }: LocalProject, options: { project?: string } = {}): string {
  return options.project ?? config.project ?? basename(root);
}
