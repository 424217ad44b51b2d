import { fetchIdentity } from '../api/account.ts';
import { type ConnectionOptions, requireConnection } from '../connection/resolveConnection.ts';
import { namedProject } from '../connection/resolveProject.ts';
import type { Context } from '../context.ts';
import { EXIT, type ExitCode } from '../exitCodes.ts';
import { openProject } from '../openProject.ts';
import { describeKey, describeUser } from '../reporters/identity.ts';
import { printJson } from '../reporters/json.ts';
import { printFields } from '../terminal/fields.ts';

export interface WhoamiOptions extends ConnectionOptions {
  dir?: string;
  project?: string;
  format?: 'text' | 'json';
}

export async function whoami(
  options: WhoamiOptions,
  { cwd, env, sleep, stdout }: Context,
): Promise<ExitCode> {
  const { config } = await openProject(options.dir, cwd);
  const project = namedProject(options, config);
  const { server, key } = await requireConnection(options, config, env);
  const identity = await fetchIdentity({ server, key, sleep });

  if (options.format === 'json') {
    printJson({ server, ...identity, keySource: key.origin, project: project ?? null }, stdout);
  } else {
    const { user, apiKey, organizations } = identity;
    printFields(stdout, {
      Server: server,
      User: user && describeUser(user),
      Key: apiKey && `${describeKey(apiKey)}, from ${key.origin}`,
      Organizations:
        organizations.map(({ slug, role }) => (role ? `${slug} (${role})` : slug)).join(', ') || 'none',
      Project: project,
    });
  }
  return EXIT.done;
}
