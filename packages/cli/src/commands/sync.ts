import type { Note } from '@localens/engine';
import { compareKeys, openApps, openWithRemoteKeys } from '@localens/engine/strings/read';
import { connectRemote } from '../connection/connectRemote.ts';
import type { ConnectionOptions } from '../connection/resolveConnection.ts';
import type { Context } from '../context.ts';
import { EXIT, type ExitCode } from '../exitCodes.ts';
import { findProjectRoot } from '../findProjectRoot.ts';
import { openProject } from '../openProject.ts';
import { printOutcome } from '../reporters/printOutcome.ts';
import { renderSync } from '../reporters/sync/renderSync.ts';
import { loadRemoteKeys } from '../sync/loadRemoteKeys.ts';
import { pushMissing } from '../sync/pushMissing.ts';
import { syncDocument } from '../sync/syncDocument.ts';
import { whileShowing } from '../terminal/progress.ts';
import { onlyTiedApp } from '../transfer/onlyApp.ts';
import { unlessNoFiles } from '../transfer/unlessNoFiles.ts';
import { withProgress } from '../withProgress.ts';

interface SyncOptions extends ConnectionOptions {
  dir?: string;
  project?: string;
  format?: 'text' | 'json';
  summary?: boolean;
  verbose?: boolean;
  dryRun?: boolean;
  push?: boolean;
  ci?: boolean;
}

export async function sync(options: SyncOptions, context: Context): Promise<ExitCode> {
  const { env, stderr, cwd } = context;
  const { dryRun = false } = options;
  const startedAt = performance.now();
  const given = await openProject(options.dir, cwd);
  const open = (): ReturnType<typeof openApps> =>
    withProgress(context, (onProgress) => openApps(project.source, { config: project.config, onProgress }));
  let project = given;
  let opened = await open().catch(unlessNoFiles);
  // `--dir src` names the code of a project, whose locale files and config may lie above it.
  const root = opened || options.dir === undefined ? given.root : findProjectRoot(given.root, context);
  if (root !== given.root) {
    project = await openProject(root, cwd);
    opened = await open().catch(unlessNoFiles);
  }
  const local = opened && onlyTiedApp(opened.apps);
  const config = local?.app.config ?? project.config;

  const { remote, sourceLocale, keys } = await whileShowing(stderr, async (progress) => {
    const connected = await connectRemote({ config, options, progress }, context);
    const stored = await loadRemoteKeys(connected);
    const source = stored.sourceLocale ?? local?.opened.catalog.source.code ?? config.sourceLanguage ?? 'en';
    return { remote: connected, keys: stored.keys, sourceLocale: source };
  });
  const tied =
    local ??
    onlyTiedApp(
      await withProgress(context, (onProgress) =>
        openWithRemoteKeys(project.source, { config, sourceLocale, keys, onProgress }),
      ),
    );
  const comparison = compareKeys(tied, keys, { hasFiles: local !== undefined });
  const { missing, obstacle, remoteTotal } = comparison;
  const duration = Math.round(performance.now() - startedAt);
  const pushed =
    options.push && missing.length > 0
      ? await whileShowing(stderr, (progress) =>
          pushMissing(remote, { project, tied, missing, dryRun }, { env, progress }),
        )
      : undefined;

  const notes: Note[] = [...(opened?.notes ?? [])];
  if (obstacle && remoteTotal > 0)
    notes.push({ level: 'notice', message: `Unused keys were not looked for: ${obstacle}.` });
  const created = pushed ? pushed.keysAdded + pushed.keysRestored : 0;
  const facts = { project: remote.project, sourceLocale, duration };
  const view = {
    ...options,
    ...facts,
    comparison,
    pushed,
    localSourceLocale: local?.opened.catalog.source.code,
  };
  const document = { ...syncDocument(comparison, facts), ...(options.push && { push: { created, dryRun } }) };
  printOutcome(
    { root: project.root, document, notes, render: (style, lines) => renderSync(view, style, lines) },
    options,
    context,
  );
  return options.ci && missing.length > (dryRun ? 0 : created) ? EXIT.gateFailed : EXIT.done;
}
