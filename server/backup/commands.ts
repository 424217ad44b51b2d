import { resolve } from 'node:path';
import type { Command } from 'commander';
import { readConfig } from '../process/config.ts';
import { stopRequested } from '../process/stopRequested.ts';
import type { Progress } from './Progress.ts';

const REPEAT_MILLISECONDS = 2000;

/** npm runs a script in the checkout, wherever it was typed. */
function pathOf(file: string): string {
  const { npm_lifecycle_event: script, INIT_CWD: typedIn } = process.env;
  return resolve((script === 'admin' && typedIn) || '.', file);
}

/** Shows each step on stderr, and a long one again now and then. Ctrl+C undoes the work. */
function followWork(whenStopped: string): Progress {
  const stop = new AbortController();
  void stopRequested().then(() => stop.abort(new Error(whenStopped)));
  let shown = { step: '', at: 0 };
  return {
    signal: stop.signal,
    onProgress: (step, detail) => {
      const isNew = step !== shown.step;
      if (!isNew && Date.now() - shown.at < REPEAT_MILLISECONDS) return;
      shown = { step, at: Date.now() };
      console.error(isNew ? `  ${step}…` : `    ${detail}`);
    },
  };
}

export function addBackupCommands(program: Command): void {
  program
    .command('backup')
    .description("write all data, and the server's secret, to one file")
    .argument('<file>', 'such as localens.tar.gz; an earlier backup of that name is replaced')
    .option('--no-secret', "leave out the server's secret, which a restore then needs as LOCALENS_SECRET")
    .action(async (file: string, { secret: withSecret }: { secret: boolean }) => {
      const { backUpInstall } = await import('./backUpInstall.ts');
      const options = { withSecret, ...followWork('Stopped. No backup was written.') };
      console.log(JSON.stringify(await backUpInstall(readConfig(process.env), pathOf(file), options)));
      console.error(
        withSecret
          ? "The file is not encrypted, and holds this server's secret. Keep it as you would a password."
          : "The file is not encrypted, and cannot be restored without this server's secret. Keep a copy of that elsewhere.",
      );
    });

  program
    .command('restore')
    .description('load a backup into an empty install, whose server is stopped')
    .argument('<file>', 'a file that backup wrote, in this release or an earlier one')
    .option('--replace', 'delete all that this install holds')
    .option('--check', 'only tell whether the file is sound, and what it holds')
    .action(async (file: string, { replace = false, check = false }) => {
      const { checkBackup, restoreInstall } = await import('./restoreInstall.ts');
      const progress = followWork('Stopped. Nothing was changed.');
      const result = check
        ? await checkBackup(pathOf(file), progress)
        : await restoreInstall(readConfig(process.env), pathOf(file), { replace, ...progress });
      console.log(JSON.stringify(result));
    });
}
