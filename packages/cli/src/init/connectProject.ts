import { ApiError } from '../api/ApiError.ts';
import { type ConnectionOptions, resolveKey, resolveServer } from '../connection/resolveConnection.ts';
import { namedProject } from '../connection/resolveProject.ts';
import type { Context } from '../context.ts';
import type { LocalProject } from '../openProject.ts';
import { type Link, linkProject } from './linkProject.ts';
import { suggestSlug } from './suggestSlug.ts';

export interface ConnectOptions extends ConnectionOptions {
  project?: string;
  yes?: boolean;
}

export type Standing = { server: string } & (
  | ({ state: 'linked' } & Link)
  | { state: 'signed-out' | 'undecided' }
  | { state: 'offline'; reason: string }
);

/** Links the folder to a project on the server, as far as the login, the network and the answers allow. */
export async function connectProject(
  { root, config }: LocalProject,
  options: ConnectOptions,
  { env, sleep, isInteractive }: Context,
): Promise<Standing> {
  const named = namedProject(options, config);
  const server = await resolveServer(options, config, env);
  const key = await resolveKey(options, server, env);
  if (!key) return { server, state: 'signed-out' };

  const yes = options.yes ?? false;
  const prompts =
    !yes && isInteractive() ? (await import('../terminal/prompts.ts')).terminalPrompts : undefined;
  try {
    const link = await linkProject(
      { server, key, sleep },
      { named, suggestedSlug: suggestSlug(root), yes, prompts },
    );
    return link ? { server, state: 'linked', ...link } : { server, state: 'undecided' };
  } catch (error) {
    if (error instanceof ApiError && error.code === 'unreachable') {
      return { server, state: 'offline', reason: error.message };
    }
    throw error;
  }
}
