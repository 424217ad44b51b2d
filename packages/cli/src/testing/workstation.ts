import { runCli } from '../runCli.ts';
import { captureOutput } from './captureOutput.ts';
import { isolatedEnvironment } from './isolatedEnvironment.ts';
import { temporaryFolder } from './temporaryFolder.ts';

/** A project folder and an empty home folder, to run the CLI in. Waits are recorded instead of waited. */
export function workstation(files = {}) {
  const cwd = temporaryFolder(files);
  const env = isolatedEnvironment();

  async function run(args, extraEnv = {}, { isInteractive = false } = {}) {
    const [stdout, stderr] = [captureOutput({ env: extraEnv }), captureOutput({ env: extraEnv })];
    const waits = [];
    const exitCode = await runCli(args, {
      cwd,
      env: { ...env, ...extraEnv },
      stdout: stdout.output,
      stderr: stderr.output,
      isInteractive: () => isInteractive,
      sleep: async (milliseconds) => void waits.push(milliseconds),
    });
    return { exitCode, stdout: stdout.text(), stderr: stderr.text(), waits };
  }

  return { cwd, env, run };
}
