import { type Command, Option } from 'commander';
import { connectedCommand } from './connectedCommand.ts';
import { localesOption } from './options.ts';
import type { Lazily } from './program.ts';

/** The commands that compare a project's keys with a server's. */
export function addTransferCommands(program: Command, lazily: Lazily): void {
  connectedCommand(program, 'push', 'upload keys, translations and their context')
    .addOption(localesOption('only these translations, beside the source'))
    .option('--dry-run', 'show what would change, and change nothing')
    .option('--prune', 'delete the keys on the server that the files no longer have')
    .option('--force', "replace the server's newer texts, which stay in its history")
    .option('--ci', 'exit 1 on a conflict')
    .option('--verbose', 'list every conflict and skipped text')
    .action(lazily(async () => (await import('../commands/push.ts')).push));

  connectedCommand(program, 'pull', "write the server's newer texts into the locale files")
    .addOption(localesOption('only these locales'))
    .option('-o, --output <folder>', 'where to write, for a project without locale files')
    .addOption(
      new Option('--state <state>', 'only translations that are at least this far').choices([
        'reviewed',
        'approved',
      ]),
    )
    .option('--dry-run', 'show what would change, and change nothing')
    .option('--prune', 'remove what was deleted on the server')
    .option('--force', "take the server's text in a conflict, and keep a copy of the file's")
    .option('--ci', 'exit 1 on a conflict')
    .option('--verbose', 'list every file, conflict and refused text')
    .action(lazily(async () => (await import('../commands/pull.ts')).pull));

  connectedCommand(program, 'sync', "compare the keys that the code uses with the server's")
    .option('--summary', 'show only coverage and counts')
    .option('--verbose', 'list every key, dynamic keys, and how far the comparison can be trusted')
    .option('--push', 'create the missing keys on the server')
    .option('--dry-run', 'change nothing, even with --push')
    .option('--ci', 'exit 1 if the server lacks a key')
    .action(lazily(async () => (await import('../commands/sync.ts')).sync));
}
