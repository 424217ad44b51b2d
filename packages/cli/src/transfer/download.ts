import type { StoredKey } from '@localens/engine/strings';
import { listLanguages, listStrings } from '../api/strings.ts';
import { CliError } from '../CliError.ts';
import type { Remote } from '../connection/connectRemote.ts';
import type { Progress } from '../terminal/progress.ts';
import { chooseLocales } from './chooseLocales.ts';

interface Download {
  sourceCode: string;
  /** The languages to pull, as the server spells them. */
  codes: string[];
  /** With their source texts, whether or not the source is to be pulled. */
  keys: StoredKey[];
}

export async function download(
  remote: Remote,
  wanted: readonly string[] | undefined,
  progress: Progress,
): Promise<Download> {
  const languages = await listLanguages(remote);
  const sourceCode = languages.find(({ isSource }) => isSource)?.code;
  if (!sourceCode) {
    throw new CliError(
      'empty_project',
      `${remote.project} has no keys yet.`,
      'Run `localens push` first, or import a file in the dashboard.',
    );
  }
  const codes = chooseLocales(
    languages.map(({ code }) => code),
    wanted,
    remote.project,
  );
  const label = 'Downloading keys';
  progress.update(label);
  const locales = wanted && [...new Set([sourceCode, ...codes])];
  const keys = await listStrings(remote, {
    locales,
    onPage: (done) => progress.update(label, { done, total: 0 }),
  });
  return { sourceCode, codes, keys };
}
