// The entry of `localens-server`, and in a checkout that of `npm start` and `npm run admin`.
import { Command, CommanderError } from 'commander';
import { addAdminCommands } from '../admin/commands.ts';
import { addBackupCommands } from '../backup/commands.ts';
import { DEFAULT_DATA_DIR, IS_CHECKOUT, VERSION } from '../instance/installation.ts';
import { withoutQueryParameters } from '../logging.ts';
import { loadSettingsFile } from './loadSettingsFile.ts';
import { runServer } from './runServer.ts';

const SETTINGS_HELP = `
Settings come from the environment, or from a .env file ${IS_CHECKOUT ? 'beside package.json' : 'in the data folder'}. All are optional:
  HOST, PORT          where to listen (127.0.0.1, 3000)
  LOCALENS_URL        the address that people use, if it is another
  LOCALENS_DATA_DIR   the data folder (${DEFAULT_DATA_DIR})
  DATABASE_URL        a Postgres of your own, instead of the embedded one
  REDIS_URL           queue jobs in Redis, instead of in Postgres
  LOCALENS_SECRET     the secret that web and worker processes share
docs/self-hosting.md lists the rest.`;

const program = new Command(IS_CHECKOUT ? 'npm run -s admin --' : 'localens-server')
  .description('Run and manage a Localens server. Without a command, it starts.')
  .version(VERSION, '-v, --version')
  .addHelpText('after', SETTINGS_HELP)
  .showHelpAfterError('Add --help to see what it takes.')
  .exitOverride();

program.commandsGroup('Run:');
program
  .command('start')
  .description('run the dashboard, the API, the CDN and the workers in one process')
  .action(() => runServer('all'));
program
  .command('web')
  .description('run only the dashboard, the API and the CDN')
  .action(() => runServer('web'));
program
  .command('worker')
  .description('run only background jobs')
  .action(() => runServer('worker'));

program.commandsGroup('Manage, whether or not the server runs (results are JSON):');
addAdminCommands(program);
addBackupCommands(program);
program.helpCommand(false);

try {
  loadSettingsFile();
  const given = process.argv.slice(2);
  await program.parseAsync(given.length > 0 ? given : ['start'], { from: 'user' });
} catch (error) {
  // Commander has printed its own message, or the help.
  if (!(error instanceof CommanderError)) console.error(withoutQueryParameters(error).message);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
