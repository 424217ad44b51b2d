import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { dirname, join, posix, relative, resolve, sep } from 'node:path';
import {
  decodeDocument,
  type Encoding,
  type MarkdownDocument,
  MarkdownError,
  type Recall,
  splitDocument,
} from '@localens/engine/markdown';
import { CliError, messageOf } from '../CliError.ts';
import { pathWithin } from '../pathWithin.ts';
import { isPlainPath } from '../transfer/isPlainPath.ts';
import { writePlannedFile } from '../transfer/writeFiles.ts';
import { type Cache, CACHE_NAME, emptyCache, parseCache, printCache } from './cacheFile.ts';
import type { MarkdownNotice, MarkdownOptions } from './types.ts';

export interface MarkdownFile {
  bytes: Buffer;
  encoding: Encoding;
  document: MarkdownDocument;
}

export const MARKDOWN_NAME = /\.(?:mdx?|markdown)$/i;

/** The folder at `markdownPath`, with its cache. Paths lead down from it. */
export class MarkdownFolder {
  readonly notices: MarkdownNotice[] = [];
  cache: Cache = emptyCache();
  hadConflicts = false;
  readonly #root: string;
  readonly #path: string;
  #saved = printCache(this.cache);
  #saving: Promise<unknown> = Promise.resolve();

  private constructor({ root, markdownPath }: MarkdownOptions) {
    this.#root = root;
    this.#path = resolve(root, markdownPath);
  }

  static async open(options: MarkdownOptions): Promise<MarkdownFolder> {
    const folder = new MarkdownFolder(options);
    const sources = await stat(join(folder.#path, options.sourceLocale)).catch(() => undefined);
    if (!sources?.isDirectory()) {
      throw new CliError(
        'no_markdown_folder',
        `The folder ${folder.nameOf(options.sourceLocale)} does not exist.`,
        'Put the source documents there, or set "markdownPath" to the folder that holds a folder per language.',
      );
    }
    const bytes = await folder.readBytes(CACHE_NAME);
    if (!bytes) return folder;
    const text = new TextDecoder().decode(bytes);
    const { cache, hadConflicts } = parseCache(text, folder.nameOf(CACHE_NAME));
    folder.cache = cache;
    folder.hadConflicts = hadConflicts;
    folder.#saved = hadConflicts ? text : printCache(cache);
    const message = 'It has merge conflicts. Both sides are kept.';
    if (hadConflicts)
      folder.notices.push({
        code: 'cache_recovered',
        level: 'info',
        path: folder.nameOf(CACHE_NAME),
        message,
      });
    return folder;
  }

  /** From the project's root. */
  nameOf(path: string): string {
    return relative(this.#root, join(this.#path, path)).split(sep).join('/');
  }

  recall(locale: string): Recall {
    return (key) => {
      const [engine, text] = this.cache.sentences.get(`${locale} ${key}`) ?? [];
      return text === undefined ? undefined : { text, isPseudo: engine === 'pseudo' };
    };
  }

  /** The documents in a language's folder. Links to folders are not followed. */
  async list(locale: string, below = ''): Promise<string[]> {
    const entries = await readdir(join(this.#path, locale, below), { withFileTypes: true }).catch(() => []);
    const paths: string[] = [];
    for (const entry of entries) {
      const path = posix.join(below, entry.name);
      if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      if (entry.isDirectory()) paths.push(...(await this.list(locale, path)));
      else if (MARKDOWN_NAME.test(path)) paths.push(path);
    }
    return paths.toSorted();
  }

  async readBytes(path: string): Promise<Buffer | undefined> {
    try {
      return await readFile(join(this.#path, path));
    } catch (error) {
      const code = error instanceof Error && 'code' in error ? error.code : undefined;
      if (code === 'ENOENT' || code === 'EISDIR' || code === 'ENOTDIR') return undefined;
      throw new CliError(
        'read_failed',
        `${this.nameOf(path)} cannot be read: ${messageOf(error)}`,
        'Check its permissions.',
      );
    }
  }

  /** It leaves a notice for a file that is unreadable. */
  async read(
    path: string,
    options: MarkdownDocument['options'],
  ): Promise<MarkdownFile | 'missing' | 'unreadable'> {
    const bytes = await this.readBytes(path);
    if (!bytes) return 'missing';
    try {
      const { text, encoding } = decodeDocument(bytes);
      const conflict = /^<{7} .*\r?\n[^]*?^={7}\r?\n[^]*?^>{7} /m.exec(text.replaceAll(/```[^]*?```/g, ''));
      if (conflict) throw new MarkdownError('it has a merge conflict');
      return { bytes, encoding, document: splitDocument(text, options) };
    } catch (error) {
      if (!(error instanceof MarkdownError)) throw error;
      const message = `Skipped, as ${error.message}. Correct that, and run again.`;
      this.notices.push({
        code: 'unreadable',
        level: 'error',
        path: this.nameOf(path),
        line: error.line,
        message,
      });
      return 'unreadable';
    }
  }

  /** Whether a path stays in its language's folder when links are followed. */
  async isInLanguage(path: string): Promise<boolean> {
    if (!isPlainPath(path.replaceAll(':', '-'))) return false;
    const language = join(await realpath(this.#path), path.split('/', 1).join(''));
    for (
      let known = join(language, ...path.split('/').slice(1));
      pathWithin(language, known) !== undefined;
      known = dirname(known)
    ) {
      const real = await realpath(known).catch(() => undefined);
      if (real) return pathWithin(language, real) !== undefined;
    }
    return true;
  }

  /** Writes unless the file is no longer as it was `before`, and says why if it does not. */
  async replace(
    path: string,
    before: Buffer | undefined,
    bytes: Buffer,
  ): Promise<MarkdownNotice | undefined> {
    const now = await this.readBytes(path);
    let message: string | undefined;
    if (now && before ? !now.equals(before) : now !== before)
      message = 'Not written, as it changed in the meantime. Run again.';
    else if (!(await this.isInLanguage(path)))
      message = "Not written, as a link leads out of its language's folder. Remove the link.";
    if (message) return { code: 'file_changed', level: 'error', path: this.nameOf(path), message };
    await writePlannedFile(this.#root, { path: this.nameOf(path), bytes });
    return undefined;
  }

  /** Writes take turns, so that an older state never lands last. */
  saveCache(): Promise<void> {
    const saving = this.#saving.then(() => this.#writeCache());
    this.#saving = saving.catch(() => undefined);
    return saving;
  }

  async #writeCache(): Promise<void> {
    const text = printCache(this.cache);
    if (text === this.#saved) return;
    await writePlannedFile(this.#root, { path: this.nameOf(CACHE_NAME), bytes: Buffer.from(text) });
    this.#saved = text;
  }
}
