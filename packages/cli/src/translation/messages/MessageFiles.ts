import { readFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import type { FileSource, Note } from '@localens/engine';
import { displayNameOf, type LocalKey, normalizeLocale, type TextChange } from '@localens/engine/strings';
import type { AppStrings } from '@localens/engine/strings/read';
import { planWrites, type WritePlan } from '@localens/engine/strings/write';
import { pathsReadBy } from '../../transfer/pathsReadBy.ts';
import { checkFiles, writePlannedFile } from '../../transfer/writeFiles.ts';
import { type Author, Lock, shortDigest, type Stamp } from '../lock/Lock.ts';
import { parseLock, printLock } from '../lock/lockText.ts';
import { refreshLock } from './refreshLock.ts';
import { type SourceText, sourceTextsOf } from './sourceTextsOf.ts';

const LOCK_FILE = 'localens.lock';

export interface Translation {
  key: LocalKey;
  locale: string;
  text: string;
  author: Author;
  /** The digest of the source text that it renders. */
  source: string;
}

/** An app's locale files and its lock, which are only ever written together. */
export class MessageFiles {
  readonly app: AppStrings;
  readonly texts: SourceText[];
  readonly notes: Note[] = [];
  /** What this command wrote, by path. */
  readonly written = new Map<string, Uint8Array>();
  /** By locale, the keys whose texts it wrote. */
  readonly changed = new Map<string, Set<LocalKey>>();
  private readonly root: string;
  private readonly source: FileSource;
  private readonly lockPath: string;
  private lock = new Lock();
  private lockText = printLock(this.lock);
  private lastSave: Promise<unknown> = Promise.resolve();

  private constructor(root: string, disk: FileSource, app: AppStrings) {
    this.root = root;
    this.app = app;
    this.texts = sourceTextsOf(app);
    this.lockPath = posix.join(app.path, LOCK_FILE);
    this.source = {
      ...disk,
      read: async (paths) =>
        (await disk.read(paths)).map((bytes, at) => this.written.get(paths[at] ?? '') ?? bytes),
    };
  }

  /** `disk` must answer as it did when the app was read. */
  static async open(root: string, disk: FileSource, app: AppStrings): Promise<MessageFiles> {
    const files = new MessageFiles(root, disk, app);
    await files.readLock();
    return files;
  }

  /** Nothing for a translation that is missing or empty. */
  stampOf({ key }: Pick<SourceText, 'key'>, locale: string): Stamp | undefined {
    return this.lock.stamps
      .get(displayNameOf(key))
      ?.get(normalizeLocale(locale))
      ?.find(({ text }) => text === shortDigest(key.texts[locale] ?? ''));
  }

  /** Notes that a translation fits the source as it is now. */
  accept({ key, item }: SourceText, locale: string): void {
    const stamp = this.stampOf({ key }, locale);
    if (stamp)
      this.lock.set(displayNameOf(key), normalizeLocale(locale), [
        { ...stamp, source: shortDigest(item.source) },
      ]);
  }

  /** What the changes would do to the files. It throws if a file must not be written. */
  async plan(changes: readonly TextChange[]): Promise<WritePlan> {
    const { root, source, app } = this;
    const plan = await planWrites(source, app.opened, changes);
    await checkFiles(plan.files, { root, source, known: [...pathsReadBy(app), ...this.written.keys()] });
    return plan;
  }

  /** Gives the reason for each translation that its file cannot take. Calls may overlap. */
  save(translations: readonly Translation[]): Promise<Map<Translation, string>> {
    const saving = this.lastSave.then(() => this.write(translations));
    this.lastSave = saving.catch(() => undefined);
    return saving;
  }

  /** Gives the number of those that were removed. */
  async remove(changes: readonly TextChange[]): Promise<number> {
    const { files, refused } = await this.plan(changes);
    await this.writeFiles(files);
    return changes.length - refused.length;
  }

  async saveLock(): Promise<void> {
    const text = printLock(this.lock);
    if (text === this.lockText) return;
    await writePlannedFile(this.root, { path: this.lockPath, bytes: Buffer.from(text) });
    this.lockText = text;
  }

  private async write(translations: readonly Translation[]): Promise<Map<Translation, string>> {
    if (translations.length === 0) return new Map();
    const changes = new Map<TextChange, Translation>(
      translations.map((it) => {
        const { namespace, path, isJson } = it.key;
        return [{ namespace, path, isJson, locale: it.locale, text: it.text }, it];
      }),
    );
    const { files, refused } = await this.plan([...changes.keys()]);
    const reasons = new Map(
      refused.flatMap(({ change, reason }) => {
        const translation = changes.get(change);
        return translation ? [[translation, reason] as const] : [];
      }),
    );
    const stamps = translations
      .filter((it) => it.text !== '' && !reasons.has(it))
      .map(({ key, locale, text, source, author }) => ({
        name: displayNameOf(key),
        locale: normalizeLocale(locale),
        stamp: { source, text: shortDigest(text), author },
      }));

    // The lock goes first, with the old stamps and the new, so that a crash finds either text rightly labelled.
    for (const { name, locale, stamp } of stamps) this.lock.add(name, locale, stamp);
    await this.saveLock();
    await this.writeFiles(files);
    for (const { name, locale, stamp } of stamps) this.lock.set(name, locale, [stamp]);
    for (const { key, locale, text } of translations.filter((it) => !reasons.has(it))) {
      key.texts[locale] = text;
      this.changed.set(locale, (this.changed.get(locale) ?? new Set<LocalKey>()).add(key));
    }
    return reasons;
  }

  private async writeFiles(files: WritePlan['files']): Promise<void> {
    for (const file of files) {
      await writePlannedFile(this.root, file);
      this.written.set(file.path, file.bytes);
    }
  }

  private async readLock(): Promise<void> {
    const bytes = await readFile(join(this.root, this.lockPath)).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT') throw error;
    });
    // A shell's redirection on Windows saves UTF-16.
    const text = bytes?.toString(bytes[0] === 0xff ? 'utf16le' : 'utf8') ?? this.lockText;
    const { lock, hadConflict } = parseLock(text, this.lockPath);
    this.lockText = text.replaceAll('\r\n', '\n');
    this.lock = refreshLock(lock, this.app, this.texts);
    if (hadConflict)
      this.notes.push({
        level: 'notice',
        message: `${this.lockPath} had a merge conflict. Both sides count.`,
      });
  }
}
