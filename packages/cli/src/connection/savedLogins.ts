import { mkdir, readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { writeFile } from 'atomically';
import * as z from 'zod/mini';
import { CliError, messageOf } from '../CliError.ts';
import type { Environment } from '../context.ts';

const FORMAT_VERSION = 1;

const loginSchema = z.object({
  server: z.string(),
  apiKey: z.string(),
  /** `device` for a token that the CLI had issued, `key` for one that the user brought. */
  method: z.enum(['device', 'key']),
});
const versionSchema = z.object({ version: z.number() });
const fileSchema = z.object({ version: z.literal(FORMAT_VERSION), logins: z.array(loginSchema) });

export type SavedLogin = z.infer<typeof loginSchema>;

export function credentialsPath(env: Environment): string {
  const configured = env.XDG_CONFIG_HOME;
  const folder = configured && isAbsolute(configured) ? configured : join(env.HOME || homedir(), '.config');
  return join(folder, 'localens', 'credentials.json');
}

/** One login per server, the latest first. */
export async function readLogins(env: Environment): Promise<SavedLogin[]> {
  const path = credentialsPath(env);
  let content: unknown;
  try {
    content = JSON.parse(await readFile(path, 'utf8'));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    // A syntax error would quote the file, keys and all, so it is reported below without its message.
    if (!(error instanceof SyntaxError)) {
      throw new CliError(
        'credentials',
        `${path} cannot be read: ${messageOf(error)}`,
        'Check its permissions.',
      );
    }
  }

  const file = fileSchema.safeParse(content);
  if (file.success) return file.data.logins;
  if ((versionSchema.safeParse(content).data?.version ?? 0) > FORMAT_VERSION) {
    throw new CliError('credentials', `${path} was written by a newer Localens CLI.`, 'Update this one.');
  }
  throw new CliError('credentials', `${path} is damaged.`, 'Delete it, and run `localens login` again.');
}

export async function findLogin(server: string, env: Environment): Promise<SavedLogin | undefined> {
  return (await readLogins(env)).find((login) => login.server === server);
}

export async function saveLogin(login: SavedLogin, env: Environment): Promise<void> {
  await writeLogins([login, ...(await loginsExcept(login.server, env))], env);
}

export async function forgetLogin(server: string, env: Environment): Promise<void> {
  await writeLogins(await loginsExcept(server, env), env);
}

async function loginsExcept(server: string, env: Environment): Promise<SavedLogin[]> {
  return (await readLogins(env)).filter((login) => login.server !== server);
}

async function writeLogins(logins: SavedLogin[], env: Environment): Promise<void> {
  const path = credentialsPath(env);
  try {
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    await writeFile(path, `${JSON.stringify({ version: FORMAT_VERSION, logins }, null, 2)}\n`, {
      mode: 0o600,
    });
  } catch (error) {
    throw new CliError(
      'credentials',
      `${path} cannot be written: ${messageOf(error)}`,
      'Set XDG_CONFIG_HOME to a folder that you can write to.',
    );
  }
}
