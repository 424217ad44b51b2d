import type { Note } from '@localens/engine';
import { normalizeLocale, type TranslationState } from '@localens/engine/strings';
import { type AppStrings, readStrings } from '@localens/engine/strings/read';
import { CliError } from '../CliError.ts';
import { connectRemote } from '../connection/connectRemote.ts';
import type { Context } from '../context.ts';
import { EXIT, type ExitCode } from '../exitCodes.ts';
import { type LocalProject, openProject } from '../openProject.ts';
import { printOutcome } from '../reporters/printOutcome.ts';
import { renderPull } from '../reporters/transfer/renderPull.ts';
import { whileShowing } from '../terminal/progress.ts';
import { applyPull } from '../transfer/applyPull.ts';
import { basesPath, readBases, saveBases } from '../transfer/basesFile.ts';
import { download } from '../transfer/download.ts';
import { keepReplaced } from '../transfer/keepReplaced.ts';
import { LocalIndex } from '../transfer/LocalIndex.ts';
import { matchLocales } from '../transfer/matchLocales.ts';
import { nameKeys, placeTexts } from '../transfer/nameTexts.ts';
import { onlyApp } from '../transfer/onlyApp.ts';
import { openOutput } from '../transfer/openOutput.ts';
import { planPull } from '../transfer/planPull.ts';
import { rememberReads } from '../transfer/rememberReads.ts';
import type { PullOutcome } from '../transfer/results.ts';
import type { TransferOptions } from '../transfer/TransferOptions.ts';
import { unlessNoFiles } from '../transfer/unlessNoFiles.ts';
import { withProgress } from '../withProgress.ts';

interface PullOptions extends TransferOptions {
  output?: string;
  state?: TranslationState;
}

export async function pull(options: PullOptions, context: Context): Promise<ExitCode> {
  const { dryRun = false, prune = false, force, state, verbose } = options;
  const { env, stderr } = context;
  const project = await openProject(options.dir, context.cwd);
  const { root } = project;
  const disk = rememberReads(project.source);
  const read = async ({ source, config }: Pick<LocalProject, 'source' | 'config'>): Promise<AppStrings> =>
    onlyApp(await withProgress(context, (onProgress) => readStrings(source, { config, onProgress })));

  const found = options.output ? undefined : await read({ ...project, source: disk }).catch(unlessNoFiles);
  const output = options.output ?? project.config.localesPath;
  if (!found && output === undefined) {
    throw new CliError(
      'no-locale-files',
      'No locale files were found to pull into.',
      'Name a folder for new ones, as in --output locales.',
    );
  }
  const { remote, sourceCode, codes, keys } = await whileShowing(stderr, async (progress) => {
    const connected = await connectRemote(
      { config: found?.config ?? project.config, options, progress },
      context,
    );
    return { remote: connected, ...(await download(connected, options.locales, progress)) };
  });

  const fresh = found ? undefined : await openOutput(disk, { root, output: output ?? '', sourceCode, keys });
  const source = fresh?.source ?? disk;
  const app = found ?? (await read({ source, config: { ...project.config, ...fresh?.settings } }));
  if (normalizeLocale(app.sourceLocale) !== normalizeLocale(sourceCode)) {
    throw new CliError(
      'other_source_language',
      `The project's source language is ${sourceCode}, and that of the files is ${app.sourceLocale}.`,
      'Set "sourceLanguage" in localens.config.json, or pull from another project.',
    );
  }

  const path = await basesPath(remote, { root, localesFolder: app.opened.localeSet.folder }, env);
  const bases = await readBases(path);
  const { locales, notes: localeNotes } = matchLocales(codes, app);
  const plan = planPull(keys, new LocalIndex(app), bases, {
    locales,
    sourceCode,
    state,
    force,
  });
  const conflicts = placeTexts(app, plan.conflicts);
  const backup = force && !dryRun && conflicts.length > 0 ? await keepReplaced(conflicts, env) : undefined;
  const notes: Note[] = [...app.notes, ...localeNotes];
  const firstFiles = (locales.has(sourceCode) && fresh?.firstFiles) || [];
  const applied = await applyPull(
    { root, disk, source, firstFiles, app, plan, bases },
    { dryRun, prune },
  ).finally(async () => {
    if (!dryRun) notes.push(...(await saveBases(path, bases)));
  });

  const outcome: PullOutcome = {
    schemaVersion: 1,
    project: remote.project,
    dryRun,
    sourceLocale: app.sourceLocale,
    locales: [...locales.values()],
    ...applied,
    conflicts,
    ahead: plan.ahead,
    heldBack: plan.heldBack,
    deletedLocally: nameKeys(app, plan.deletedLocally),
    prunable: nameKeys(
      app,
      plan.removals.map((it) => ({ namespace: it.namespace, path: it.path, locale: it.locale })),
    ),
    isPruned: prune,
    backup,
  };
  printOutcome(
    {
      root,
      document: outcome,
      notes,
      render: (style, lines) => renderPull(outcome, { ...style, verbose, force }, lines),
    },
    options,
    context,
  );
  return options.ci && conflicts.length > 0 && !force ? EXIT.gateFailed : EXIT.done;
}
