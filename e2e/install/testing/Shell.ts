import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { type CommandResult, runCommand } from '../../testing/instance.ts';

const OF_THE_CHECKOUT =
  /^(?:npm_(?!config_(?:registry|cache|userconfig)$)|INIT_CWD$|NODE(?:_ENV)?$|NEXT_|LOCALENS_|BETTER_I18N_|GITHUB_|CI$|FORCE_COLOR$|(?:DATABASE|REDIS|SMTP)_URL$)/;

/** A user's shell in an empty folder, which knows nothing of the checkout or its Node. */
export class Shell {
  readonly home = mkdtempSync(join(tmpdir(), 'localens-install-'));
  readonly folder = join(this.home, 'work');
  readonly env: Record<string, string | undefined>;

  constructor() {
    mkdirSync(this.folder);
    writeFileSync(join(this.folder, 'package.json'), '{ "private": true, "type": "module" }');
    const path = (process.env.PATH ?? '').split(delimiter).filter((entry) => !entry.includes('node_modules'));
    this.env = {
      ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OF_THE_CHECKOUT.test(name))),
      PATH: path.join(delimiter),
      XDG_CONFIG_HOME: join(this.home, 'config'),
      XDG_DATA_HOME: join(this.home, 'data'),
      XDG_STATE_HOME: join(this.home, 'state'),
      npm_config_audit: 'false',
    };
  }

  addToPath(folder: string): void {
    this.env.PATH = [folder, this.env.PATH].join(delimiter);
  }

  attempt([command = '', ...args]: string[], cwd = this.folder): Promise<CommandResult> {
    return runCommand(command, args, { cwd, env: this.env });
  }

  /** Returns the command's stdout, and throws if it fails. */
  async run(commandLine: string[], cwd?: string): Promise<string> {
    const { status, stdout, stderr } = await this.attempt(commandLine, cwd);
    if (status !== 0) throw new Error(`${commandLine.join(' ')} exited with ${status}:\n${stdout}${stderr}`);
    return stdout.trim();
  }

  remove(): void {
    rmSync(this.home, { recursive: true, force: true });
  }
}
