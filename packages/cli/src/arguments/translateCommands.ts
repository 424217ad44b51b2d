import { type Command, Option } from 'commander';
import { connectedCommand } from './connectedCommand.ts';
import { localesOption, parseLocales } from './options.ts';
import type { Lazily } from './program.ts';

/** Spelled out, so that start-up need not load the engine. */
const ENGINES = ['model', 'deepl', 'apertium', 'pseudo'];

/** Each of these adds to `--locales`, so that `--to de --to fr` names both. */
function withLocales(command: Command, description: string): Command {
  function add(value: string): string[] {
    const locales = [...(command.opts<{ locales?: string[] }>().locales ?? []), ...parseLocales(value)];
    command.setOptionValue('locales', locales);
    return locales;
  }
  return command
    .addOption(localesOption(description).argParser(add))
    .addOption(new Option('--to <codes>', 'the same as --locales').argParser(add))
    .addOption(new Option('--locale <codes>').argParser(add).hideHelp());
}

export function addTranslateCommands(program: Command, lazily: Lazily): void {
  withLocales(
    connectedCommand(program, 'run', 'translate what is new or changed, in locale files and Markdown'),
    'only these languages, which may be new',
  )
    .addOption(
      new Option('-e, --engine <engine>', "default: the config's, then the server's").choices(ENGINES),
    )
    .option('--dry-run', 'show strings, words and the highest cost, and change nothing')
    .option('--review', 'review and polish what this run translates')
    .option('--no-review', 'do not, whatever the config says')
    .option('--force', "replace people's translations whose source has changed")
    .addOption(
      new Option('--accept-outdated', 'keep those translations, and stop reporting them').conflicts('force'),
    )
    .option('--retranslate', 'translate all machine-translated messages again')
    .option('--prune', 'remove translations of keys that the source no longer has')
    .option('--ci', 'exit 1 if anything is left untranslated or outdated')
    .option('--verbose', 'list every failed and outdated text')
    .action(lazily(async () => (await import('../commands/run.ts')).run));

  withLocales(
    connectedCommand(program, 'review', 'score the longer translations with a model, and polish them'),
    'only these languages',
  )
    .option('--dry-run', 'show texts, words and the highest cost, and change nothing')
    .option('--ci', 'exit 1 if a text could not be reviewed or written')
    .option('--verbose', 'list every issue and change')
    .action(lazily(async () => (await import('../commands/review.ts')).review));
}
