import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fail } from './fail.js';
import { onStop } from './onStop.js';
import { ROOT } from './paths.js';
import { toolEnvironment } from './runtime.js';

const LOG_EVERY_SECONDS = 15;

/** npm hands its flags down to scripts, and those of `npm pack --json` or `npm install -g` are not for our steps. */
const NPM_DEFAULTS = {
  npm_config_loglevel: 'warn',
  npm_config_dry_run: 'false',
  npm_config_global: 'false',
  npm_config_json: 'false',
};

/**
 * Shows that a step is alive: a ticking line on a terminal, an occasional line in a log.
 * @param {string} title
 * @returns {() => void} ends the display
 */
function showProgress(title) {
  const { stderr } = process;
  const lineEnd = stderr.isTTY ? '' : '\n';
  let seconds = 0;
  stderr.write(`  ${title}…${lineEnd}`);
  const timer = setInterval(() => {
    seconds++;
    if (stderr.isTTY) stderr.write(`\r  ${title}… ${seconds} s`);
    else if (seconds % LOG_EVERY_SECONDS === 0) stderr.write(`  ${title}… ${seconds} s\n`);
  }, 1000);
  return () => {
    clearInterval(timer);
    if (stderr.isTTY) stderr.write('\n');
  };
}

/**
 * Runs a set-up command. Its output is shown only if it fails, and never on stdout.
 * @param {string} title
 * @param {[string, ...string[]]} commandLine
 * @param {Record<string, string>} [settings]
 * @returns {Promise<string>} its stdout
 */
export async function runStep(title, [command, ...commandArguments], settings) {
  const endProgress = showProgress(title);
  const child = spawn(command, commandArguments, {
    cwd: ROOT,
    env: toolEnvironment({ ...NPM_DEFAULTS, ...settings }),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));

  const forget = onStop(() => child.kill('SIGTERM'));
  const [status, signal] = await once(child, 'close').catch((error) =>
    fail(`Could not run ${command}: ${error.message}`),
  );
  const wasStopped = forget();
  endProgress();
  if (wasStopped) fail('Stopped. The next start picks up from here.');
  if (status !== 0) {
    fail(
      `${output.stdout}${output.stderr}\n${title} failed (${signal ?? `exit code ${status}`}). Fix the cause above and run this again.`,
    );
  }
  return output.stdout;
}
