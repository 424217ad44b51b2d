import type { Command } from 'commander';
import {
  apiKeyOption,
  apiUrlOption,
  dirOption,
  formatOption,
  localesOption,
  projectOption,
  thresholdOption,
} from './options.ts';
import type { Lazily } from './program.ts';

export function addQaCommand(program: Command, lazily: Lazily): void {
  program
    .command('qa')
    .description('check the wording of every translation, and score each language')
    .addOption(dirOption())
    .addOption(localesOption('only these locales'))
    .option('--verbose', 'list every finding and language')
    .addOption(formatOption(['text', 'json', 'html']))
    .option('-o, --output <file>', 'write the report to a file, in the format that its name implies')
    .option('--ci', 'exit 1 on an error or a language below the threshold; write GitHub annotations')
    .addOption(thresholdOption())
    .option('--offline', "do not fetch the server's glossary")
    .addOption(projectOption())
    .addOption(apiKeyOption())
    .addOption(apiUrlOption())
    .action(lazily(async () => (await import('../commands/qa.ts')).qa));
}
