import { type Command, InvalidArgumentError, Option } from 'commander';
import { apiKeyOption, apiUrlOption, dirOption, formatOption, projectOption } from './options.ts';
import type { Lazily } from './program.ts';

const localesOption = (description: string): Option =>
  new Option('-l, --locales <codes>', description).argParser((value) => {
    const codes = value.split(/[\s,]+/).filter(Boolean);
    if (codes.length === 0)
      throw new InvalidArgumentError('Name locales with commas between them, like de,fr.');
    return codes;
  });

/** The commands that compare a project's keys with a server's. */
export function addTransferCommands(program: Command, lazily: Lazily): void {
  const connected = (name: string, description: string): Command =>
    program
      .command(name)
      .description(description)
      .addOption(dirOption())
      .addOption(projectOption())
      .addOption(apiKeyOption())
      .addOption(apiUrlOption())
      .addOption(formatOption(['text', 'json']));

  connected('push', 'upload keys, translations and their context')
    .addOption(localesOption('only these translations, beside the source'))
    .option('--dry-run', 'show what would change, and change nothing')
    .option('--prune', 'delete the keys on the server that the files no longer have')
    .option('--force', "replace the server's newer texts, which stay in its history")
    .option('--ci', 'exit 1 on a conflict')
    .option('--verbose', 'list every conflict and skipped text')
    .action(lazily(async () => (await import('../commands/push.ts')).push));
}
