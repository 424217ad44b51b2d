import type { Command } from 'commander';
import type { z } from 'zod';
import { parseInput } from '../fields.ts';
import { Cleanups } from '../process/cleanups.ts';
import { readConfig } from '../process/config.ts';
import { openServices } from '../process/openServices.ts';
import type { Services } from '../services.ts';
import { bootstrap, bootstrapInput } from './bootstrap.ts';
import { manageCredits, manageCreditsInput } from './manageCredits.ts';
import { resetPassword, resetPasswordInput } from './resetPassword.ts';

function action<Input>(
  schema: z.ZodType<Input>,
  verb: (services: Services, input: Input) => Promise<object>,
) {
  return async (options: unknown): Promise<void> => {
    const input = parseInput(schema, options);
    const cleanups = new Cleanups();
    try {
      const services = await openServices(readConfig(process.env), cleanups);
      console.log(JSON.stringify(await verb(services, input)));
    } finally {
      await cleanups.run();
    }
  };
}

export function addAdminCommands(program: Command): void {
  program
    .command('bootstrap')
    .description('create an account, organization and project, and print an API key for the project')
    .requiredOption('--email <address>', "the account's email address")
    .requiredOption('--password <password>', "the account's password")
    .requiredOption('--project <org/slug>', 'the organization and project, such as acme/web')
    .option('--name <name>', "the account's display name")
    .action(action(bootstrapInput, bootstrap));

  program
    .command('reset-password')
    .description('print a link, valid for an hour, at which someone chooses a new password')
    .requiredOption('--email <address>', "the account's email address")
    .option('--password <password>', 'set this password instead of printing a link')
    .action(action(resetPasswordInput, resetPassword));

  program
    .command('credits')
    .description("list every organization's credits, or show or change those of one")
    .option('--organization <slug>', 'the organization, such as acme')
    .option('--grant <credits>', 'add credits; an unlimited organization becomes limited')
    .option('--take-back <credits>', 'remove credits')
    .option('--unlimited', 'stop charging; usage is still recorded')
    .option('--limited', 'charge again, from the balance that it had')
    .option('--note <text>', 'shown in the ledger')
    .action(action(manageCreditsInput, manageCredits));
}
