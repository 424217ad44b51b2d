import { identityOf, type KeyAddress, type LocalKey, type StoredKey } from '@localens/engine/strings';
import type { AppStrings } from '@localens/engine/strings/read';
import type { LocaleFile } from './Bases.ts';

/** What `pull` asks about the files. */
export class LocalIndex {
  readonly sourceLocale: string;
  readonly showsEmptyMessages: boolean;
  private readonly keys: readonly LocalKey[];
  private readonly skipped: ReadonlySet<string>;
  private readonly files: ReadonlyMap<string, LocaleFile>;

  constructor({ sourceLocale, dialect, keys, strays, skipped, opened }: AppStrings) {
    this.sourceLocale = sourceLocale;
    this.showsEmptyMessages = dialect.showsEmptyMessages;
    this.keys = [...keys, ...strays];
    this.skipped = new Set(skipped.map((text) => identityOf(text) + text.locale));
    this.files = new Map(opened.catalog.files.map((file) => [`${file.locale}/${file.namespace}`, file]));
  }

  fileOf(locale: string, namespace: string): LocaleFile | undefined {
    return this.files.get(`${locale}/${namespace}`);
  }

  /** What could not be read must not look as if it were missing. */
  isSkipped(key: KeyAddress, locale: string): boolean {
    if (this.skipped.size === 0) return false;
    return [locale, this.sourceLocale].some((code) => this.skipped.has(identityOf(key) + code));
  }

  /** A file that nests what the server has flat, or the other way round, has that key all the same. */
  matchWith(stored: readonly StoredKey[]): (key: StoredKey) => LocalKey | undefined {
    const exact = new Map(this.keys.map((key) => [identityOf(key), key]));
    const taken = new Set(stored.filter(({ isDeleted }) => !isDeleted).map(identityOf));
    const others = new Map(
      this.keys.filter((key) => !taken.has(identityOf(key))).map((key) => [dottedName(key), key]),
    );
    return (key) => exact.get(identityOf(key)) ?? (key.isDeleted ? undefined : others.get(dottedName(key)));
  }
}

function dottedName({ namespace, path }: KeyAddress): string {
  return identityOf({ namespace, path: [path.join('.')] });
}
