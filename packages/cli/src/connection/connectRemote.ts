import type { Config } from '@localens/engine';
import type { Client } from '../api/request.ts';
import type { Context } from '../context.ts';
import type { Progress } from '../terminal/progress.ts';
import { printStatus } from '../terminal/status.ts';
import { type ConnectionOptions, requireConnection } from './resolveConnection.ts';
import { namedProject, onlyReachableProject } from './resolveProject.ts';

export interface Destination {
  config: Config;
  options: ConnectionOptions & { project?: string };
  progress: Progress;
}

/** A project on a server. */
export interface Remote {
  client: Client;
  /** As organization/project. */
  project: string;
}

/** Finds the server, the key and the project. `doing` goes before the server's address in the progress line. */
export async function connectRemote(
  { config, options, progress }: Destination,
  { env, sleep, stderr }: Context,
  doing = 'Connecting to',
): Promise<Remote> {
  const connection = await requireConnection(options, config, env);
  const label = `${doing} ${connection.server}`;
  const client: Client = {
    ...connection,
    sleep,
    onRetry(error, waitMs) {
      progress.clear();
      printStatus(stderr, 'warning', `${error.message} Trying again in ${waitMs / 1000} s.`);
      progress.update(label);
    },
  };
  progress.update(label);
  return { client, project: namedProject(options, config) ?? (await onlyReachableProject(client)) };
}
