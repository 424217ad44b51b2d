import { setTimeout as sleep } from 'node:timers/promises';
import { LRUCache } from 'lru-cache';
import { isAmong } from '#db/conditions.ts';
import { channels } from '#db/schema/index.ts';
import type { ChannelName } from '../releases/rows.ts';
import type { CoreServices } from '../services.ts';
import { Answer, type Lifetime } from './Answer.ts';
import { HeldSite, makeAnswer } from './HeldSite.ts';
import { loadBlobs } from './loadBlobs.ts';
import { loadSite, type Site } from './loadSite.ts';

export type SiteName = { channel: ChannelName; organization: string; project: string };

type Shortcut = { answer: Answer; lifetime: Lifetime };

const MAX_SHORTCUTS = 10_000;
const UNKNOWN_MILLISECONDS = 5000;
/** How long a request waits for a new release before it is given the one that is held. */
const PATIENCE_MILLISECONDS = 1000;

const idOf = ({ channel, organization, project }: SiteName): string =>
  `${channel}/${organization}/${project}`;
const nameOf = ({ name, organization, project }: Site): SiteName => ({
  channel: name,
  organization,
  project,
});

/** What the CDN holds in memory. Nothing expires, so it outlasts the database; only the least used makes room. */
export class CdnCache {
  /** By address: what it was answered with from memory. Emptied whenever that could have changed. */
  private readonly shortcuts = new Map<string, Shortcut>();
  private readonly services: CoreServices;
  private readonly sites: LRUCache<string, HeldSite>;
  private readonly files: LRUCache<string, Answer>;
  private readonly unknown = new LRUCache<string, true>({ max: 10_000, ttl: UNKNOWN_MILLISECONDS });
  /** By site, the last of its loads, which run one after another. */
  private readonly siteLoads = new Map<string, Promise<HeldSite | undefined>>();
  private readonly fileLoads = new Map<string, Promise<Answer | undefined>>();

  constructor(services: CoreServices) {
    this.services = services;
    const budget = services.config.cdnCacheBytes;
    const options = {
      sizeCalculation: ({ size }: { size: number }) => size,
      dispose: () => this.shortcuts.clear(),
    };
    this.sites = new LRUCache<string, HeldSite>({ ...options, maxSize: Math.ceil(budget / 8) });
    this.files = new LRUCache<string, Answer>({ ...options, maxSize: Math.floor((budget * 7) / 8) });
  }

  shortcut(address: string): Shortcut | undefined {
    return this.shortcuts.get(address);
  }

  /** Call it in the turn in which the answer was found, and only if it was at hand. */
  addShortcut(address: string, shortcut: Shortcut): void {
    if (this.shortcuts.size >= MAX_SHORTCUTS) this.shortcuts.clear();
    if (address.length < 500) this.shortcuts.set(address, shortcut);
  }

  /** Without a promise when it is at hand, which is the usual case. */
  site(name: SiteName): HeldSite | undefined | Promise<HeldSite | undefined> {
    const id = idOf(name);
    const [held, loading] = [this.sites.get(id), this.siteLoads.get(id)];
    if (!held) return loading ?? (this.unknown.has(id) ? undefined : this.load(name));
    return loading
      ? Promise.race([loading.catch(() => held), sleep(PATIENCE_MILLISECONDS, held, { ref: false })])
      : held;
  }

  file({ projectId, name }: Site, hash: string): Answer | Promise<Answer | undefined> {
    const id = projectId + name + hash;
    return (
      this.files.get(id) ??
      this.make(id, async () => {
        const blob = (await loadBlobs(this.services.db, projectId, name, [hash])).get(hash);
        return blob && new Answer(hash, blob, name === 'preview');
      })
    );
  }

  batch(site: Site, parts: readonly [name: string, hash: string][]): Answer | Promise<Answer | undefined> {
    const id = site.projectId + site.name + JSON.stringify(parts);
    return (
      this.files.get(id) ??
      this.make(id, async () => {
        const members: string[] = [];
        for (const [name, hash] of parts) {
          const part = await this.file(site, hash);
          if (!part) return undefined;
          members.push(`${JSON.stringify(name)}:${part.plain.toString()}`);
        }
        return makeAnswer(`{${members.join(',')}}`, site.name === 'preview');
      })
    );
  }

  /** Something of the project has changed. A site that is being loaded may be its own, and already out of date. */
  refreshProject(projectId: string): void {
    this.unknown.clear();
    const own = [...this.sites.values()].filter(({ site }) => site.projectId === projectId);
    const unsure = [...this.siteLoads.keys()].filter((id) => !this.sites.has(id));
    for (const { site } of own) this.reload(nameOf(site));
    for (const [channel, organization = '', project = ''] of unsure.map((id) => id.split('/')))
      this.reload({ channel: channel === 'preview' ? channel : 'live', organization, project });
  }

  /** Catches up with notifications that were missed while the database was away. */
  async refreshAll(): Promise<void> {
    // A hit on a shortcut does not count as a use, so the next one goes the long way.
    this.shortcuts.clear();
    const held = [...this.sites.values()].map(({ site }) => site);
    if (held.length === 0) return;
    const rows = await this.services.db
      .select()
      .from(channels)
      .where(
        isAmong(
          channels.projectId,
          held.map(({ projectId }) => projectId),
        ),
      );
    const versionOf = ({ nonce, liveSince }: Pick<Site, 'nonce' | 'liveSince'>): string =>
      `${nonce} ${liveSince.getTime()}`;
    const current = new Set(rows.map(versionOf));
    for (const site of held) if (!current.has(versionOf(site))) this.reload(nameOf(site));
  }

  private reload(name: SiteName): void {
    this.load(name).catch((err) =>
      this.services.log.warn({ err }, 'The CDN goes on with the release that it holds'),
    );
  }

  private load(name: SiteName): Promise<HeldSite | undefined> {
    const id = idOf(name);
    if (this.sites.has(id)) this.shortcuts.clear();
    const before = this.siteLoads.get(id)?.catch(() => {});
    const loading = Promise.resolve(before)
      .then(() => this.read(name))
      .finally(() => this.siteLoads.get(id) === loading && this.siteLoads.delete(id));
    this.siteLoads.set(id, loading);
    return loading;
  }

  private async read(name: SiteName): Promise<HeldSite | undefined> {
    const id = idOf(name);
    const site = await loadSite(this.services.db, name, name.channel);
    if (!site) {
      this.sites.delete(id);
      this.unknown.set(id, true);
      return undefined;
    }
    const held = await HeldSite.open(this.services, site);
    // Before the manifest names them, so that they are there even if the database is not.
    let room = this.files.maxSize / 4;
    for (const { hash, size } of Object.values(site.files.languages))
      if ((room -= size) > 0) await this.file(site, hash);
    this.sites.set(id, held);
    return held;
  }

  /** Concurrent requests share one piece of work. */
  private make(id: string, work: () => Promise<Answer | undefined>): Promise<Answer | undefined> {
    const running = this.fileLoads.get(id);
    if (running) return running;
    const making = work()
      .then((answer) => (answer && this.files.set(id, answer), answer))
      .finally(() => this.fileLoads.delete(id));
    this.fileLoads.set(id, making);
    return making;
  }
}
