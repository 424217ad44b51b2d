import { identityOf, type KeyAddress } from '@localens/engine/strings';
import { digestOf } from '@localens/engine/strings/protocol';

export interface LocaleFile {
  path: string;
  readText(): string;
}

/** For each text, the digest that it had when the files and the server last agreed. */
export class Bases {
  /** By `identityOf`, then by locale as the files spell it. */
  readonly digests: Map<string, Map<string, string>>;
  /** The digests of the files that pulls have written over, oldest first. */
  readonly overwritten: Set<string>;
  isChanged = false;

  constructor(digests = new Map<string, Map<string, string>>(), overwritten: readonly string[] = []) {
    this.digests = digests;
    this.overwritten = new Set(overwritten);
  }

  of(key: KeyAddress): ReadonlyMap<string, string> | undefined {
    return this.digests.get(identityOf(key));
  }

  /** By locale, the bases of those of a key's texts that have changed since. */
  ofChanged(key: KeyAddress, texts: Readonly<Record<string, string>>): Record<string, string> {
    const bases = [...(this.of(key) ?? [])];
    return Object.fromEntries(
      bases.filter(([locale, base]) => texts[locale] !== undefined && digestOf(texts[locale]) !== base),
    );
  }

  /** A null text is one that neither side has. */
  agree(key: KeyAddress, texts: Iterable<[locale: string, text: string | null]>): void {
    const identity = identityOf(key);
    const own = this.digests.get(identity) ?? new Map<string, string>();
    for (const [locale, text] of texts) {
      const digest = text === null ? undefined : digestOf(text);
      this.isChanged ||= digest !== own.get(locale);
      if (digest) own.set(locale, digest);
      else own.delete(locale);
    }
    if (own.size > 0) this.digests.set(identity, own);
    else this.digests.delete(identity);
  }

  overwrite(file: LocaleFile): void {
    this.overwritten.add(digestOfFile(file));
    this.isChanged = true;
  }

  /** Whether a file is again as it was before a pull, as after `git restore`. */
  isRestored(file: LocaleFile): boolean {
    return this.overwritten.has(digestOfFile(file));
  }

  forget(key: KeyAddress): void {
    if (this.digests.delete(identityOf(key))) this.isChanged = true;
  }
}

function digestOfFile(file: LocaleFile): string {
  return digestOf(`${file.path}\n${file.readText()}`);
}
