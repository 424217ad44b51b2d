import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Instance } from '../e2e/testing/instance.ts';
import { generateProject } from './project/generateProject.ts';
import { LOCALES } from './project/languages.ts';

const ACCOUNT = { email: 'bench@example.com', password: 'a long enough password' };
const KEYS_PER_FILE = 50;

/** A server of its own with one generated project, reached as the CLI and a browser reach it. */
export class PushedProject {
  readonly instance: Instance;
  readonly folder: string;
  readonly keys: number;
  private apiKey = '';
  private cookie = '';

  private constructor(instance: Instance, keys: number) {
    this.instance = instance;
    this.folder = join(instance.scratch, 'project');
    this.keys = keys;
  }

  /** Stops the server when the work is done. */
  static async with<Result>(
    keys: number,
    work: (project: PushedProject) => Promise<Result>,
  ): Promise<Result> {
    const instance = await Instance.create({ LOCALENS_LOG_LEVEL: 'error' });
    try {
      await instance.start();
      const project = new PushedProject(instance, keys);
      generateProject(project.folder, { keys, files: keys / KEYS_PER_FILE });
      await project.signIn();
      return await work(project);
    } finally {
      await instance.remove();
    }
  }

  /** Returns the seconds from process start to exit. */
  async run(...command: string[]): Promise<number> {
    const start = performance.now();
    const env = { LOCALENS_API_KEY: this.apiKey };
    const { status, stderr } = await this.instance.cli([...command, '-p', 'acme/web'], {
      cwd: this.folder,
      env,
    });
    if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr}`);
    return (performance.now() - start) / 1000;
  }

  /** Returns the seconds from the request until the CDN has the release, with every key in every language. */
  async publish(): Promise<number> {
    const start = performance.now();
    const { url } = this.instance;
    const request = { method: 'POST', headers: { 'x-api-key': this.apiKey } };
    const { number } = (await (await fetch(`${url}/api/v1/projects/acme/web/releases`, request)).json()) as {
      number: number;
    };
    while (!(await this.query<{ finishedAt: string | null }>('releases.get', { number })).finishedAt)
      await sleep(50);
    const manifest = (await (await fetch(`${url}/cdn/acme/web/manifest.json`)).json()) as {
      release?: number;
      languages: { keyCount: number }[];
    };
    if (manifest.release !== number || manifest.languages.some(({ keyCount }) => keyCount !== this.keys))
      throw new Error(`Not all was published: ${JSON.stringify(manifest)}`);
    return (performance.now() - start) / 1000;
  }

  /** Speed counts only for a push that stored everything. */
  async verify(): Promise<void> {
    const languages = await this.query<{ total: number; translated: number }[]>('languages.list');
    const isWhole = languages.every(
      ({ total, translated }) => total === this.keys && translated > total * 0.98,
    );
    if (languages.length !== LOCALES.length || !isWhole)
      throw new Error(`Not all was stored: ${JSON.stringify(languages)}`);
  }

  async query<Data>(procedure: string, input: object = {}): Promise<Data> {
    const json = JSON.stringify({ organization: 'acme', project: 'web', ...input });
    const response = await fetch(
      `${this.instance.url}/api/trpc/${procedure}?input=${encodeURIComponent(json)}`,
      {
        headers: { cookie: this.cookie },
      },
    );
    if (!response.ok) throw new Error(`${procedure} failed: ${await response.text()}`);
    return ((await response.json()) as { result: { data: Data } }).result.data;
  }

  private async signIn(): Promise<void> {
    const { url } = this.instance;
    this.apiKey = await this.instance.bootstrap({ ...ACCOUNT, project: 'acme/web' });
    const response = await fetch(`${url}/api/auth/sign-in/email`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', origin: url },
      body: JSON.stringify(ACCOUNT),
    });
    this.cookie = response.headers
      .getSetCookie()
      .map((header) => header.split(';')[0])
      .join('; ');
  }
}
