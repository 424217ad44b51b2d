import { normalizeLocale } from '@localens/engine/strings';
import { compress } from '../releases/build/compress.ts';
import { hashOf } from '../releases/build/LanguageBuild.ts';
import type { CoreServices } from '../services.ts';
import { cdnPathOf } from './addresses.ts';
import { Answer } from './Answer.ts';
import { buildManifest } from './buildManifest.ts';
import type { Site } from './loadSite.ts';

/** What a path asks for. A batch is made of several files, each under its name. */
export type Target =
  | { kind: 'manifest' }
  | { kind: 'file'; hash: string; isImmutable: boolean }
  | { kind: 'batch'; parts: [name: string, hash: string][] };

const MANIFEST: Target = { kind: 'manifest' };
const BY_HASH = /^_\/([\da-f]{32})\.json$/;

export async function makeAnswer(content: string, isPreview: boolean): Promise<Answer> {
  const plain = Buffer.from(content);
  return new Answer(hashOf(content), { plain, ...(await compress(plain)) }, isPreview);
}

/** A site in memory: its manifest, and which file each of its paths means. */
export class HeldSite {
  readonly site: Site;
  readonly manifest: Answer;
  /** Where it is served, with a trailing slash. */
  readonly path: string;
  readonly size: number;
  private readonly languages = new Map<string, { hash: string; namespaces: Map<string, string> }>();

  static async open({ config, secret }: CoreServices, site: Site): Promise<HeldSite> {
    const path = `${cdnPathOf(secret, site)}/${site.organization}/${site.project}`;
    const manifest = buildManifest(site, { base: config.publicUrl + path, batch: true });
    return new HeldSite(site, `${path}/`, await makeAnswer(manifest, site.name === 'preview'));
  }

  private constructor(site: Site, path: string, manifest: Answer) {
    this.site = site;
    this.path = path;
    this.manifest = manifest;
    this.size = manifest.size;
    for (const [code, { hash, namespaces }] of Object.entries(site.files.languages)) {
      const files = { hash, namespaces: new Map(namespaces) };
      this.languages.set(code, files).set(normalizeLocale(code), files);
      this.size += namespaces.length * 200;
    }
  }

  /** `path` follows the site's own, and is decoded. */
  find(path: string, query: string): Target | undefined {
    if (path === 'manifest.json') return MANIFEST;
    if (!path.endsWith('.json')) return undefined;
    const hash = path.startsWith('_/') ? BY_HASH.exec(path)?.[1] : undefined;
    if (hash) return { kind: 'file', hash, isImmutable: true };

    const stem = path.slice(path.startsWith('translations/') ? 'translations/'.length : 0, -'.json'.length);
    const slash = stem.indexOf('/');
    const [code, name] = slash < 0 ? [stem, 'translations'] : [stem.slice(0, slash), stem.slice(slash + 1)];
    const files = this.languages.get(code) ?? this.languages.get(normalizeLocale(code));
    if (files && name === 'batch') {
      const wanted = new Set(new URLSearchParams(query).get('ns')?.split(','));
      return { kind: 'batch', parts: [...files.namespaces].filter(([it]) => wanted.has(it)) };
    }
    const found = name === 'translations' ? files?.hash : files?.namespaces.get(name);
    return found === undefined ? undefined : { kind: 'file', hash: found, isImmutable: false };
  }
}
