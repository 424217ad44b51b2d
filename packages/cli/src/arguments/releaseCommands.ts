import type { Command } from 'commander';
import { connectedCommand } from './connectedCommand.ts';
import type { Lazily } from './program.ts';

/** The commands for an app that loads its messages from the CDN. */
export function addReleaseCommands(program: Command, lazily: Lazily): void {
  connectedCommand(program, 'types', 'write declarations that make a wrong key a type error')
    .option('-o, --output <file>', "the file, from the project's folder (default: localens.d.ts)")
    .option('--remote', "take the server's keys, even if there are locale files")
    .option('--check', 'write nothing, and exit 1 if the file is out of date')
    .action(lazily(async () => (await import('../commands/types.ts')).types));
}
