import { CommanderError } from 'commander';
import { createProgram } from './arguments/program.ts';
import type { Context } from './context.ts';
import { EXIT, type ExitCode } from './exitCodes.ts';
import { describeFailure, printFailure } from './reporters/failure.ts';
import { printJson } from './reporters/json.ts';

/** Parses the arguments, runs the command that they name, and turns any failure into an exit code. */
export async function runCli(args: string[], context: Context): Promise<ExitCode> {
  let exitCode: ExitCode = EXIT.done;
  let wantsJson = false;

  const program = createProgram(context, (load) => async (options) => {
    wantsJson = 'format' in options && options.format === 'json';
    const command = await load();
    exitCode = await command(options, context);
  });

  try {
    await program.parseAsync(args, { from: 'user' });
    await context.stdout.flush();
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.couldNotRun;
    const failure = describeFailure(error);
    printFailure(failure, context.stderr);
    if (wantsJson) printJson({ error: { code: failure.code, message: failure.message } }, context.stdout);
    return EXIT.couldNotRun;
  }
}
