import { Command } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import type { Context } from '../context.ts';
import type { ExitCode } from '../exitCodes.ts';
import { plainLines } from '../terminal/plainText.ts';
import {
  apiKeyOption,
  apiUrlOption,
  commentOption,
  dirOption,
  formatOption,
  historyOption,
  projectOption,
  sinceOption,
  thresholdOption,
} from './options.ts';
import { addQaCommand } from './qaCommand.ts';
import { addReleaseCommands } from './releaseCommands.ts';
import { addTransferCommands } from './transferCommands.ts';
import { addTranslateCommands } from './translateCommands.ts';

/** Makes an action of a command that is imported only when it runs, which keeps start-up short. */
export type Lazily = <Options extends object>(
  load: () => Promise<(options: Options, context: Context) => Promise<ExitCode>>,
) => (options: Options) => Promise<void>;

export function createProgram({ stdout, stderr }: Context, lazily: Lazily): Command {
  const program = new Command('localens')
    .description(manifest.description)
    .version(manifest.version)
    .exitOverride()
    .showHelpAfterError('Add --help to see what is accepted.')
    .addHelpText('afterAll', '\nExit codes: 0 done, 1 a gate failed, 2 could not run.')
    .configureOutput({
      writeOut: stdout.write,
      writeErr: stderr.write,
      // The value of a mistyped --api-key=… must not end up in a log.
      outputError: (text) =>
        stderr.print(plainLines(text.replace(/(unknown option '[^=']*)=.*'/, "$1'").trimEnd())),
    });

  /** A command that reports findings. `gate` says when --ci fails. */
  const reporting = (name: string, description: string, gate: string): Command =>
    program
      .command(name)
      .description(description)
      .addOption(dirOption())
      .option('--verbose', 'list every finding, and what could not be judged')
      .addOption(formatOption(['text', 'json', 'sarif']))
      .option('--ci', `exit 1 ${gate}; write GitHub annotations and a step summary`);

  reporting('doctor', 'check translations and code, and score their health', 'unless the check passes')
    .addOption(thresholdOption())
    .addOption(sinceOption())
    .addOption(historyOption())
    .option('--skip-code', 'do not scan the source code')
    .option('--skip-health', 'skip the quality rules')
    .option('--skip-sync', "do not compare the code's keys with the server's")
    .option('--report', 'upload the report to the server')
    .addOption(commentOption())
    .addOption(projectOption())
    .addOption(apiKeyOption())
    .addOption(apiUrlOption())
    .action(lazily(async () => (await import('../commands/doctor.ts')).doctor));

  reporting('scan', 'find hardcoded text, and suggest a key for each', 'on hardcoded text')
    .option('--staged', 'report only on staged files, as they are staged')
    .action(lazily(async () => (await import('../commands/scan.ts')).scan));

  reporting('check', 'run doctor without the rules on hardcoded text', 'unless the check passes')
    .addOption(thresholdOption())
    .addOption(sinceOption())
    .action(lazily(async () => (await import('../commands/check.ts')).check));

  reporting('check:missing', 'list the keys that locales lack', 'on an error').action(
    lazily(async () => (await import('../commands/check.ts')).checkMissing),
  );

  reporting('check:unused', 'list the keys that no code uses', 'on an unused key').action(
    lazily(async () => (await import('../commands/check.ts')).checkUnused),
  );

  addQaCommand(program, lazily);
  addTranslateCommands(program, lazily);
  addTransferCommands(program, lazily);
  addReleaseCommands(program, lazily);

  program
    .command('init')
    .description('write the config file, and link a project on the server')
    .addOption(dirOption())
    .option('--source-language <locale>', 'the language that the app is written in (default: detected)')
    .option('--locales-path <path>', 'where the locale files are (default: detected)')
    .option('--workflow', 'add a GitHub Actions workflow that checks pull requests')
    .option('--no-workflow', 'do not offer the workflow')
    .option('-y, --yes', 'ask nothing, and create the project if the server lacks it')
    .addOption(projectOption())
    .addOption(apiKeyOption())
    .addOption(apiUrlOption())
    .action(lazily(async () => (await import('../commands/init.ts')).init));

  program
    .command('login')
    .description('sign in to a server')
    .addOption(apiUrlOption())
    .addOption(apiKeyOption('save this key instead of signing in with a browser'))
    .option('--no-browser', 'print the address without opening it')
    .addOption(dirOption())
    .action(lazily(async () => (await import('../commands/login.ts')).login));

  program
    .command('logout')
    .description('revoke and forget the saved login')
    .addOption(apiUrlOption())
    .addOption(dirOption())
    .action(lazily(async () => (await import('../commands/logout.ts')).logout));

  program
    .command('whoami')
    .description('show the server, account and key in use')
    .addOption(formatOption(['text', 'json']))
    .addOption(dirOption())
    .addOption(projectOption())
    .addOption(apiKeyOption())
    .addOption(apiUrlOption())
    .action(lazily(async () => (await import('../commands/whoami.ts')).whoami));

  return program;
}
