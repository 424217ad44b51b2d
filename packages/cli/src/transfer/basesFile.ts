import { hash } from 'node:crypto';
import { mkdir, readFile, realpath } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import type { Note } from '@localens/engine';
import { writeFile } from 'atomically';
import * as z from 'zod/mini';
import { messageOf } from '../CliError.ts';
import type { Remote } from '../connection/connectRemote.ts';
import type { Environment } from '../context.ts';
import { runGit } from '../git/runGit.ts';
import { Bases } from './Bases.ts';

const FORMAT_VERSION = 1;
const OVERWRITTEN_KEPT = 10_000;

const fileSchema = z.object({
  version: z.literal(FORMAT_VERSION),
  locales: z.array(z.string()),
  /** Each key's identity, and its digests in the order of the locales, with commas between them. */
  keys: z.array(z.tuple([z.string(), z.string()])),
  overwritten: z.array(z.string()),
});

export function stateFolder(env: Environment): string {
  const configured = env.XDG_STATE_HOME;
  const folder =
    configured && isAbsolute(configured) ? configured : join(env.HOME || homedir(), '.local', 'state');
  return join(folder, 'localens');
}

/** Outside the work tree, so that no command adds a file to it. What one branch has seen, another has not. */
export async function basesPath(
  { client, project }: Remote,
  { root, localesFolder }: { root: string; localesFolder: string },
  env: Environment,
): Promise<string> {
  const branch =
    (await runGit(['symbolic-ref', '--quiet', 'HEAD'], root, env)) ??
    (await runGit(['rev-parse', '--verify', '--quiet', 'HEAD'], root, env));
  const scope = [client.server, project, join(await realpath(root), localesFolder), branch];
  return join(stateFolder(env), 'bases', `${hash('sha256', JSON.stringify(scope)).slice(0, 32)}.json`);
}

/** A file that is missing, damaged or of another version holds no bases. */
export async function readBases(path: string): Promise<Bases> {
  try {
    const { locales, keys, overwritten } = fileSchema.parse(JSON.parse(await readFile(path, 'utf8')));
    const byLocale = (digests: string): Map<string, string> =>
      new Map(
        digests.split(',').flatMap((digest, index) => (digest ? [[locales[index] ?? '', digest]] : [])),
      );
    return new Bases(new Map(keys.map(([identity, digests]) => [identity, byLocale(digests)])), overwritten);
  } catch {
    return new Bases();
  }
}

/** The commands work without bases, so a failure is only a note. */
export async function saveBases(path: string, { digests, overwritten, isChanged }: Bases): Promise<Note[]> {
  if (!isChanged) return [];
  const codes = new Set<string>();
  for (const own of digests.values()) for (const locale of own.keys()) codes.add(locale);
  const locales = [...codes];
  const keys = Array.from(digests, ([identity, own]) => [
    identity,
    locales.map((it) => own.get(it)).join(','),
  ]);
  const content = {
    version: FORMAT_VERSION,
    locales,
    keys,
    overwritten: [...overwritten].slice(-OVERWRITTEN_KEPT),
  };
  try {
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    await writeFile(path, JSON.stringify(content), {
      mode: 0o600,
      timeout: 0,
    });
    return [];
  } catch (error) {
    const message = `What both sides now agree on was not saved: ${messageOf(error)}. Set XDG_STATE_HOME to a folder that you can write to.`;
    return [{ level: 'notice', message }];
  }
}
