import { join } from 'node:path';
import type { Sql } from 'postgres';
import { connectDatabase, type Database, openClient } from '#db/client.ts';
import { leasePostgres } from '#db/embedded/leasePostgres.ts';
import { Cleanups } from '#server/process/cleanups.ts';
import { loadStoredSecrets, POSTGRES_FOLDER } from '#server/process/storedSecrets.ts';
import { Instance } from '../../e2e/testing/instance.ts';

const ACCOUNT = { email: 'bench@example.com', password: 'a long enough password' };
// The limits are raised and not turned off, as counting is part of every request.
const SETTINGS = {
  LOCALENS_LOG_LEVEL: 'error',
  LOCALENS_RATE_LIMITS: 'api=999999,dashboard=999999,anonymous=999999',
};

export type Call = [procedure: string, input?: object];

/** A server of its own with the project acme/web, reached as the CLI and a browser do, and through SQL. */
export class ReportedServer {
  readonly instance: Instance;
  readonly db: Database;
  readonly sql: Sql;
  #apiKey = '';
  #cookie = '';

  private constructor(instance: Instance, db: Database, sql: Sql) {
    this.instance = instance;
    this.db = db;
    this.sql = sql;
  }

  /** Stops the server when the work is done. */
  static async with<Result>(work: (server: ReportedServer) => Promise<Result>): Promise<Result> {
    const cleanups = new Cleanups();
    try {
      const instance = await Instance.create(SETTINGS);
      cleanups.add(() => instance.remove());
      await instance.start();
      const { postgresPassword: password } = await loadStoredSecrets(instance.dataDir);
      const { url, release } = await leasePostgres({
        folder: join(instance.dataDir, POSTGRES_FOLDER),
        password,
      });
      cleanups.add(release);
      const { db, close } = connectDatabase(url);
      cleanups.add(close);
      const sql = openClient(url, { max: 1, idle_timeout: 1 });
      cleanups.add(() => sql.end());
      const server = new ReportedServer(instance, db, sql);
      await server.#signIn();
      return await work(server);
    } finally {
      await cleanups.run();
    }
  }

  /** Takes the body as the CLI sends it, compressed, and returns the report's id. */
  async upload(body: Buffer<ArrayBuffer>): Promise<string> {
    const headers = {
      'x-api-key': this.#apiKey,
      'content-type': 'application/json',
      'content-encoding': 'gzip',
    };
    const response = await this.#send('/api/v1/projects/acme/web/reports', { method: 'POST', headers, body });
    return ((await response.json()) as { id: string }).id;
  }

  async get(path: string): Promise<string> {
    return (await this.#send(path, { headers: { cookie: this.#cookie } })).text();
  }

  /** Procedures in one request, as a page sends those that it needs at the same moment. */
  async batch<Results extends unknown[]>(...calls: Call[]): Promise<Results> {
    const inputs = calls.map(([, input]) => ({ organization: 'acme', project: 'web', ...input }));
    const query = new URLSearchParams({ batch: '1', input: JSON.stringify({ ...inputs }) });
    const text = await this.get(`/api/trpc/${calls.map(([procedure]) => procedure).join()}?${query}`);
    return (JSON.parse(text) as { result: { data: unknown } }[]).map(({ result }) => result.data) as Results;
  }

  async #send(path: string, request: RequestInit): Promise<Response> {
    const response = await fetch(this.instance.url + path, { ...request, redirect: 'error' });
    // 207 is a batch in which some calls failed.
    if (!response.ok || response.status === 207) throw new Error(`${path} failed: ${await response.text()}`);
    return response;
  }

  async #signIn(): Promise<void> {
    this.#apiKey = await this.instance.bootstrap({ ...ACCOUNT, project: 'acme/web' });
    const response = await this.#send('/api/auth/sign-in/email', {
      method: 'POST',
      headers: { 'content-type': 'application/json', origin: this.instance.url },
      body: JSON.stringify(ACCOUNT),
    });
    this.#cookie = response.headers
      .getSetCookie()
      .map((header) => header.split(';')[0])
      .join('; ');
  }
}
