import { readFile } from 'node:fs/promises';
import type { HunspellFactory } from 'hunspell-asm';
import { EngineError } from '../../EngineError.ts';
import { languageOf } from '../../locales/localeNames.ts';
import { listOf } from '../../text/phrasing.ts';
import type { Spellers } from '../types.ts';
import { findDictionary } from './findDictionary.ts';

type Speller = (word: string) => boolean;

/** Hunspell refuses longer words. */
const MAX_WORD_LENGTH = 100;
const WORDS_REMEMBERED = 50_000;

let factory: Promise<HunspellFactory> | undefined;
const loaded = new Map<string, Promise<Speller>>();

/** Looks for Hunspell dictionaries in the folders, in `dictionary-xx` packages and on the system. */
export async function loadSpellers(
  locales: readonly string[],
  folders: readonly string[],
): Promise<Spellers> {
  const spellers = new Map<string, Speller>();
  for (const locale of locales) {
    const path = await findDictionary(locale, folders);
    if (path === undefined) continue;
    const speller = loaded.get(path) ?? openDictionary(path);
    loaded.set(path, speller);
    speller.catch(() => loaded.delete(path));
    spellers.set(locale, await speller);
  }
  return (locale) => spellers.get(locale);
}

/** What to tell people, if any of the locales has no dictionary. */
export function describeMissingDictionaries(
  locales: readonly string[],
  spellers: Spellers,
): string | undefined {
  const missing = locales.filter((locale) => !spellers(locale));
  if (missing[0] === undefined) return undefined;
  const code = languageOf(missing[0]);
  return `Spelling was not checked in ${listOf(missing)}, for want of a dictionary. Install a package such as dictionary-${code}, or put ${code}.aff and ${code}.dic in the dictionaries folder.`;
}

async function openDictionary(path: string): Promise<Speller> {
  const [affixes, words] = await Promise.all([read(`${path}.aff`), read(`${path}.dic`)]);
  const hunspell = await (factory ??= startHunspell());
  const encoding = /^(?:ï»¿)?SET\s+(\S+)/m.exec(affixes.toString('latin1'))?.[1] ?? 'UTF-8';
  const decoder = decoderFor(encoding, path);
  // Words are passed as UTF-8, whatever the dictionary was saved in.
  const affixFile = hunspell.mountBuffer(
    Buffer.from(`SET UTF-8\n${decoder.decode(affixes).replace(/^SET\s.*/m, '')}`),
  );
  const wordFile = hunspell.mountBuffer(Buffer.from(decoder.decode(words)));
  const dictionary = hunspell.create(affixFile, wordFile);
  hunspell.unmount(affixFile);
  hunspell.unmount(wordFile);

  const verdicts = new Map<string, boolean>();
  return (word) => {
    if (word.length > MAX_WORD_LENGTH) return true;
    if (verdicts.size >= WORDS_REMEMBERED) verdicts.clear();
    const isRight = verdicts.get(word) ?? dictionary.spell(word);
    verdicts.set(word, isRight);
    return isRight;
  };
}

async function startHunspell(): Promise<HunspellFactory> {
  const { loadModule } = await import('hunspell-asm');
  const before = process.listeners('uncaughtException');
  try {
    return await loadModule();
  } finally {
    // Its runtime adds a handler that throws again, which would cut short the process's own.
    for (const listener of process.listeners('uncaughtException'))
      if (!before.includes(listener)) process.off('uncaughtException', listener);
  }
}

async function read(file: string): Promise<Buffer> {
  try {
    return await readFile(file);
  } catch {
    throw new EngineError(
      'invalid-config',
      `The dictionary ${file} cannot be read. Check its permissions, or remove it.`,
    );
  }
}

function decoderFor(encoding: string, path: string): TextDecoder {
  try {
    return new TextDecoder(encoding.replace(/^microsoft-/i, ''));
  } catch {
    throw new EngineError(
      'invalid-config',
      `The dictionary ${path}.aff is in ${encoding}, which cannot be read. Convert it to UTF-8.`,
    );
  }
}
