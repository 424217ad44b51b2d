import type { TiedApp } from '@localens/engine';
import type { SourceText } from '@localens/engine/declarations';
import { openApps, openWithRemoteKeys, readApp } from '@localens/engine/strings/read';
import { CliError } from '../CliError.ts';
import { connectRemote, type Destination } from '../connection/connectRemote.ts';
import type { Context } from '../context.ts';
import type { LocalProject } from '../openProject.ts';
import { loadRemoteKeys } from '../sync/loadRemoteKeys.ts';
import { whileShowing } from '../terminal/progress.ts';
import { onlyTiedApp } from '../transfer/onlyApp.ts';
import { unlessNoFiles } from '../transfer/unlessNoFiles.ts';
import { withProgress } from '../withProgress.ts';

interface SourceTexts {
  app: TiedApp;
  texts: SourceText[];
  /** The server's project, if the texts came from there. */
  project: string | null;
}

/** From the locale files if there are any and `remote` is not set, else from the server. */
export async function readSourceTexts(
  { source, config }: LocalProject,
  options: Destination['options'] & { remote?: boolean },
  context: Context,
): Promise<SourceTexts> {
  const opened = options.remote
    ? undefined
    : await withProgress(context, (onProgress) => openApps(source, { config, onProgress })).catch(
        unlessNoFiles,
      );
  if (opened) {
    const app = onlyTiedApp(opened.apps);
    const { keys, sourceLocale } = await readApp(source, app, {});
    const texts = keys.flatMap(({ namespace, path, isJson, sourcePath, texts: { [sourceLocale]: text } }) =>
      sourcePath || text === undefined ? [] : { namespace, path, isJson, text },
    );
    return { app, texts, project: null };
  }

  const { project, sourceLocale, keys } = await whileShowing(context.stderr, async (progress) => {
    const doing = options.remote ? 'Reading keys from' : 'Found no locale files. Reading keys from';
    const remote = await connectRemote({ config, options, progress }, context, doing);
    return { project: remote.project, ...(await loadRemoteKeys(remote)) };
  });
  if (!sourceLocale || keys.length === 0) {
    throw new CliError(
      'empty_project',
      `${project} has no keys yet.`,
      'Run `localens push` first, or add a key in the dashboard.',
    );
  }
  const apps = await withProgress(context, (onProgress) =>
    openWithRemoteKeys(source, { config, sourceLocale, keys, onProgress }),
  );
  return { app: onlyTiedApp(apps), texts: keys, project };
}
