import { randomUUID } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { leasePostgres } from '#db/embedded/leasePostgres.ts';
import { startRedisServer } from '#server/testing/redisServer.ts';
import { Instance } from './instance.ts';
import { startNginx } from './startNginx.ts';

const ROLES = ['web', 'web', 'worker', 'worker'] as const;

/** Two web processes behind nginx and two workers, which share Postgres and Redis, and no folder. */
export class Cluster extends Instance {
  readonly #settings: Record<string, string>;
  readonly #stops: (() => Promise<unknown>)[] = [];
  #members: Instance[] = [];

  constructor(port: number, settings: Record<string, string>) {
    super(port, settings);
    this.#settings = settings;
  }

  override get output(): string {
    return this.#members.map(({ output }) => output).join('');
  }

  override get directUrl(): string {
    return this.#members[0].url;
  }

  override async start(): Promise<this> {
    mkdirSync(this.dataDir, { recursive: true });
    const postgres = await leasePostgres({ folder: join(this.dataDir, 'postgres'), password: randomUUID() });
    const redis = await startRedisServer();
    this.#stops.push(postgres.release, redis.stop);

    const shared = {
      DATABASE_URL: postgres.url,
      REDIS_URL: redis.url,
      LOCALENS_SECRET: randomUUID(),
      LOCALENS_URL: this.url,
      LOCALENS_TRUST_PROXY: 'true',
    };
    Object.assign(this.env, shared);
    const members = await Promise.all(ROLES.map(() => Instance.create({ ...this.#settings, ...shared })));
    this.#members = members;
    this.#stops.push(() => Promise.all(members.map((member) => member.remove())));
    // All at once, so that they race for the migrations.
    await Promise.all(members.map((member, index) => member.start(ROLES[index])));

    const upstreams = members.slice(0, 2).map(({ url }) => url);
    this.#stops.push(await startNginx({ folder: join(this.scratch, 'nginx'), url: this.url, upstreams }));
    await expect(async () => expect((await fetch(`${this.url}/api/ready`)).status).toBe(200)).toPass({
      timeout: 15_000,
    });
    return this;
  }

  override async stop(): Promise<void> {
    for (const stop of this.#stops.splice(0).toReversed()) await stop();
  }
}
