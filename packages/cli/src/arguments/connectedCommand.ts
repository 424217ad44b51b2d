import type { Command } from 'commander';
import { apiKeyOption, apiUrlOption, dirOption, formatOption, projectOption } from './options.ts';

/** Adds a command that works with a project on a server. */
export function connectedCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .addOption(dirOption())
    .addOption(projectOption())
    .addOption(apiKeyOption())
    .addOption(apiUrlOption())
    .addOption(formatOption(['text', 'json']));
}
