import { connectRemote, type Remote } from '../connection/connectRemote.ts';
import type { ConnectionOptions } from '../connection/resolveConnection.ts';
import type { Context } from '../context.ts';
import { openProject } from '../openProject.ts';
import { type Progress, whileShowing } from '../terminal/progress.ts';

export interface RemoteOptions extends ConnectionOptions {
  dir?: string;
  project?: string;
  format?: 'text' | 'json';
}

/** For a command that needs only the server's project, and none of the local files. */
export async function withRemote<Result>(
  options: RemoteOptions,
  context: Context,
  run: (remote: Remote, progress: Progress) => Promise<Result>,
): Promise<Result> {
  const { config } = await openProject(options.dir, context.cwd);
  return whileShowing(context.stderr, async (progress) =>
    run(await connectRemote({ config, options, progress }, context), progress),
  );
}
