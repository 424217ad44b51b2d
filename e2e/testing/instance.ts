import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '#db/embedded/freePort.ts';
import { KINDS } from '#server/connections/kinds.ts';

export const ROOT = join(import.meta.dirname, '..', '..');

// Set to nothing, so that a developer's own environment or .env never reaches a test.
const UNSET = [
  'DATABASE_URL',
  'REDIS_URL',
  'SMTP_URL',
  'LOCALENS_URL',
  'LOCALENS_SECRET',
  'LOCALENS_TRUST_PROXY',
  'LOCALENS_ALLOW_HOSTS',
  'LOCALENS_MIRROR',
  'LOCALENS_LOG_LEVEL',
  'LOCALENS_DRAIN_SECONDS',
  'LOCALENS_RATE_LIMITS',
  ...Object.values(KINDS).flatMap(({ variables }) => Object.values(variables)),
];

export interface CommandResult {
  status: number;
  stdout: string;
  stderr: string;
}

export function runCommand(command: string, args: string[], options: object): Promise<CommandResult> {
  return new Promise((resolve) => {
    execFile(command, args, { maxBuffer: Infinity, ...options }, (error, stdout, stderr) =>
      resolve({
        status: error ? Number(error.code ?? 1) : 0,
        stdout: String(stdout),
        stderr: String(stderr),
      }),
    );
  });
}

/** A whole Localens, started with `npm start` on a port and a data folder of its own. */
export class Instance {
  readonly scratch = mkdtempSync(join(tmpdir(), 'localens-e2e-'));
  readonly dataDir = join(this.scratch, 'data');
  readonly url: string;
  readonly env: NodeJS.ProcessEnv;
  process: ChildProcess | undefined;
  #output = '';
  #closed: Promise<unknown> = Promise.resolve();

  constructor(port: number, settings: Record<string, string>) {
    this.url = `http://127.0.0.1:${port}`;
    this.env = {
      ...process.env,
      ...Object.fromEntries(UNSET.map((name) => [name, ''])),
      HOST: '127.0.0.1',
      PORT: String(port),
      LOCALENS_DATA_DIR: this.dataDir,
      ...settings,
    };
  }

  static async create(settings: Record<string, string> = {}): Promise<Instance> {
    return new this(await freePort(), settings);
  }

  /** Everything that the server has printed. */
  get output(): string {
    return this.#output;
  }

  /** Where a process answers with no proxy in between. */
  get directUrl(): string {
    return this.url;
  }

  async start(role?: 'web' | 'worker'): Promise<this> {
    const command = role ? ['start', '--', role] : ['start'];
    const child = spawn('npm', command, { cwd: ROOT, env: this.env, detached: true, stdio: 'pipe' });
    this.process = child;
    this.#output = '';
    this.#closed = once(child, 'close');
    await new Promise<void>((resolve, reject) => {
      for (const stream of [child.stdout, child.stderr]) {
        stream.on('data', (text) => {
          this.#output += text;
          if (/Localens (worker )?is running/.test(this.output)) resolve();
        });
      }
      child.on('close', () => reject(new Error(`The server did not start:\n${this.output}`)));
    });
    return this;
  }

  /** Signals npm alone, or its whole process group, and waits for the server to end. */
  async stop(signal: NodeJS.Signals = 'SIGTERM', target: 'npm' | 'group' = 'npm'): Promise<void> {
    const pid = this.process?.exitCode === null && this.process.signalCode === null && this.process.pid;
    if (pid) process.kill(target === 'group' ? -pid : pid, signal);
    await this.#closed;
  }

  async remove(): Promise<void> {
    await this.stop();
    rmSync(this.scratch, { recursive: true, force: true });
  }

  admin(...args: string[]): Promise<CommandResult> {
    return runCommand('npm', ['run', '-s', 'admin', '--', ...args], { cwd: ROOT, env: this.env });
  }

  /** Returns the project's API key. */
  async bootstrap({
    email,
    password,
    project,
  }: {
    email: string;
    password: string;
    project: string;
  }): Promise<string> {
    const result = await this.admin(
      'bootstrap',
      '--email',
      email,
      '--password',
      password,
      '--project',
      project,
    );
    if (result.status !== 0) throw new Error(result.stderr);
    return JSON.parse(result.stdout).apiKey;
  }

  /** The environment of a developer's shell that knows this server and nothing else. */
  get cliEnv(): Record<string, string | undefined> {
    // Playwright sets FORCE_COLOR in its workers, which would put escape codes into what tests read.
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(LOCALENS|BETTER_I18N|GITHUB|CI|FORCE_COLOR|NO_COLOR)(_|$)/.test(name),
    );
    return {
      ...Object.fromEntries(inherited),
      LOCALENS_API_URL: this.url,
      XDG_CONFIG_HOME: join(this.scratch, 'config'),
      XDG_STATE_HOME: join(this.scratch, 'state'),
    };
  }

  /** Runs the built CLI. */
  cli(args: string[], options: { cwd?: string; env?: Record<string, string> } = {}): Promise<CommandResult> {
    return runCommand(process.execPath, [join(ROOT, 'packages/cli/dist/localens.js'), ...args], {
      cwd: options.cwd ?? this.scratch,
      env: { ...this.cliEnv, ...options.env },
    });
  }
}
