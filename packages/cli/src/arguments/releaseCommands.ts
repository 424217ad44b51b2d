import type { Command } from 'commander';
import { connectedCommand } from './connectedCommand.ts';
import { parseWholeNumber } from './options.ts';
import type { Lazily } from './program.ts';

const MAX_NOTE_LENGTH = 200;

/** The commands for an app that loads its messages from the CDN. */
export function addReleaseCommands(program: Command, lazily: Lazily): void {
  connectedCommand(program, 'publish', "make the server's texts live on the CDN, as a release")
    .option('-m, --message <note>', 'a note on the release', parseNote)
    .option('-y, --yes', 'do not ask')
    .option('--dry-run', 'show what would change, and change nothing')
    .option('--force', 'publish even if nothing changed')
    .option('--wait', 'wait until the release is live')
    .option('--timeout <seconds>', 'wait, but no longer than this (default: 600)', parseWholeNumber)
    .option('--verbose', 'list every language, change and held-back message')
    .action(lazily(async () => (await import('../commands/publish.ts')).publish));

  const rollback = lazily(async () => (await import('../commands/rollback.ts')).rollback);
  connectedCommand(program, 'rollback', 'make an earlier release live again')
    .argument('[number]', 'the release (default: the one before the live one)', parseWholeNumber)
    .action((number: number | undefined, options: object) => rollback({ ...options, number }));

  const releases = lazily(async () => (await import('../commands/releases.ts')).releases);
  connectedCommand(program, 'releases', 'list the releases, or show one')
    .argument('[number]', 'the release to show, with what it held back', parseWholeNumber)
    .option('--limit <count>', 'list this many (default: 20)', parseWholeNumber)
    .option('--verbose', 'show every language and held-back message')
    .action((number: number | undefined, options: object) => releases({ ...options, number }));

  connectedCommand(program, 'types', 'write declarations that make a wrong key a type error')
    .option('-o, --output <file>', "the file, from the project's folder (default: localens.d.ts)")
    .option('--remote', "take the server's keys, even if there are locale files")
    .option('--check', 'write nothing, and exit 1 if the file is out of date')
    .action(lazily(async () => (await import('../commands/types.ts')).types));
}

/** A pipeline passes a whole commit message, which must not fail its publish. */
function parseNote(value: string): string {
  const [subject = ''] = value.trim().split(/[\r\n]/);
  const note = subject.replace(/\p{Cc}/gu, ' ');
  if (note.length <= MAX_NOTE_LENGTH) return note;
  return `${note.slice(0, MAX_NOTE_LENGTH - 1).replace(/\p{Cs}$/u, '')}…`;
}
