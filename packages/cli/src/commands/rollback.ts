import { rollBackTo } from '../api/releases.ts';
import type { Context } from '../context.ts';
import { EXIT, type ExitCode } from '../exitCodes.ts';
import { type RemoteOptions, withRemote } from '../releases/withRemote.ts';
import { printJson } from '../reporters/json.ts';
import { printStatus } from '../terminal/status.ts';

export async function rollback(
  options: RemoteOptions & { number?: number },
  context: Context,
): Promise<ExitCode> {
  const { stdout } = context;
  const { project, release } = await withRemote(options, context, async (remote) => ({
    project: remote.project,
    release: await rollBackTo(remote, options.number),
  }));
  if (options.format === 'json') printJson({ schemaVersion: 1, project, release }, stdout);
  else {
    printStatus(stdout, 'success', `Release ${release.number} of ${project} is live.`);
    printStatus(stdout, 'next', 'The stored texts are unchanged, so the next publish ships them again.');
  }
  return EXIT.done;
}
