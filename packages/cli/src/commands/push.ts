import type { Note } from '@localens/engine';
import { readStrings } from '@localens/engine/strings/read';
import { listStrings, pruneKeys } from '../api/strings.ts';
import { connectRemote } from '../connection/connectRemote.ts';
import type { Context } from '../context.ts';
import { EXIT, type ExitCode } from '../exitCodes.ts';
import { folderInRepository } from '../git/folderInRepository.ts';
import { openProject } from '../openProject.ts';
import { printOutcome } from '../reporters/printOutcome.ts';
import { renderPush } from '../reporters/transfer/renderPush.ts';
import { whileShowing } from '../terminal/progress.ts';
import { basesPath, readBases, saveBases } from '../transfer/basesFile.ts';
import { chooseLocales } from '../transfer/chooseLocales.ts';
import { findPrunable } from '../transfer/findPrunable.ts';
import { nameKeys, placeTexts } from '../transfer/nameTexts.ts';
import { onlyApp } from '../transfer/onlyApp.ts';
import type { PushOutcome } from '../transfer/results.ts';
import type { TransferOptions } from '../transfer/TransferOptions.ts';
import { uploadKeys } from '../transfer/uploadKeys.ts';
import { withProgress } from '../withProgress.ts';

export async function push(options: TransferOptions, context: Context): Promise<ExitCode> {
  const { dryRun = false, force = false, prune = false } = options;
  const { env, stderr } = context;
  const { root, source, config } = await openProject(options.dir, context.cwd);
  const usages = { folder: (await folderInRepository(root, env)) ?? '' };
  const app = onlyApp(
    await withProgress(context, (onProgress) => readStrings(source, { config, usages, onProgress })),
  );
  const { sourceLocale, dialect, keys, gap } = app;
  const locales = [...new Set([sourceLocale, ...chooseLocales(app.locales, options.locales, 'the files')])];

  const notes: Note[] = [...app.notes];
  if (gap && prune) notes.push({ level: 'notice', message: `Nothing is pruned, as ${gap}.` });

  const { project, result, prunable } = await whileShowing(stderr, async (progress) => {
    const remote = await connectRemote({ config: app.config, options, progress }, context);
    const path = await basesPath(remote, { root, localesFolder: app.opened.localeSet.folder }, env);
    const bases = await readBases(path);
    try {
      const upload = { sourceLocale, locales, dialect, keys, dryRun, force };
      const pushed = await uploadKeys(remote, upload, { bases, progress });
      progress.update('Looking for keys that the files no longer have');
      const gone = gap ? [] : findPrunable(app, await listStrings(remote, { locales: [sourceLocale] }));
      if (prune && !dryRun) {
        await pruneKeys(
          remote,
          gone.map(({ id }) => id),
        );
        for (const key of gone) bases.forget(key);
      }
      return { project: remote.project, result: pushed, prunable: gone };
    } finally {
      notes.push(...(await saveBases(path, bases)));
    }
  });

  const outcome: PushOutcome = {
    schemaVersion: 1,
    project,
    dryRun,
    sourceLocale,
    locales,
    keys: keys.filter(({ sourcePath }) => !sourcePath).length,
    ...result,
    changes: nameKeys(app, result.changes),
    conflicts: placeTexts(app, result.conflicts),
    deleted: nameKeys(app, result.deleted),
    prunable: nameKeys(
      app,
      prunable.map(({ namespace, path }) => ({ namespace, path })),
    ),
    isPruned: prune,
    skipped: placeTexts(
      app,
      app.skipped.filter(({ locale }) => locales.includes(locale)),
    ),
    strays: app.strays.length,
  };
  printOutcome(
    {
      root,
      document: outcome,
      notes,
      render: (style, lines) => renderPush(outcome, { ...style, verbose: options.verbose }, lines),
    },
    options,
    context,
  );
  return options.ci && outcome.conflicts.length > 0 ? EXIT.gateFailed : EXIT.done;
}
