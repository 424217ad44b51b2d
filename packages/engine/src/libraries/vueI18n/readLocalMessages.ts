import { readInlineMessages } from '../../catalog/inline/readInlineMessages.ts';
import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import { withEntries } from '../../catalog/withEntries.ts';
import { pathOf } from '../../formats/Format.ts';
import type { FileFacts } from '../../scanners/facts.ts';
import type { FileSource } from '../../sources/FileSource.ts';
import { readTexts } from '../../sources/readTexts.ts';
import type { InlineKeys } from '../InlineKeys.ts';
import type { LibraryContext } from '../Library.ts';
import { dottedKeys } from './dottedKeys.ts';
import { findLocalKeys } from './findLocalKeys.ts';
import { readBlock } from './readBlock.ts';

/** The messages that components bring along. Components are named by their paths. */
export interface LocalMessages {
  /** Their namespace is the path of the file that they are written in. */
  files: LoadedFile[];
  /** By component, the namespaces that it sees. */
  namespaces: Map<string, string[]>;
  /** The components whose messages every other may see. */
  global: Set<string>;
  /** The components with a block that cannot be read, which may hold any key. */
  opaque: Set<string>;
  /** By component, the keys that count as present although they are not in `files`. */
  unchecked: Map<string, Set<string>>;
  /** The same for the options that only the linked code can tell. */
  computed: Map<string, InlineKeys>;
}

/** Messages that belong together, and the files that they are written in. */
interface Bundle {
  files: LoadedFile[];
  homes: string[];
}

const BUNDLER_CONFIG = /(?:^|\/)(?:vite|nuxt|vue|webpack|quasar)\.config\.\w+$/;

/** Reads `<i18n>` blocks and `messages` options. A block that does not parse is charged to the source locale. */
export async function readLocalMessages(
  context: LibraryContext,
  sourceLocale: string,
): Promise<LocalMessages> {
  const { code, files: globalFiles, source, paths } = context;
  const found: LocalMessages = {
    files: [],
    namespaces: new Map(),
    global: new Set(),
    opaque: new Set(),
    unchecked: new Map(),
    computed: findLocalKeys(code),
  };
  const components = code.modules.filter((it) => blocksOf(it).length > 0 || found.computed.has(it.path));
  if (components.length === 0) return found;

  const configs = await readTexts(
    source,
    paths.filter((path) => BUNDLER_CONFIG.test(path)),
  );
  const areBlocksGlobal = [...configs.values()].some((text) => /globalSFCScope:\s*true/.test(text));
  const locales = new Set(globalFiles.map(({ locale }) => locale));
  const globalKeys = dottedKeys(globalFiles);
  /** By namespace, what tells its bundle from another of the same file. */
  const signatures = new Map<string, string>();

  for (const module of components) {
    const { path } = module;
    if (blocksOf(module).some(({ attributes }) => areBlocksGlobal || attributes.has('global')))
      found.global.add(path);
    const bundles = [
      ...(await readBlocks(source, module, found)),
      ...(await readOptions(source, path, found)),
    ];
    const all = bundles.flatMap(({ files }) => files);
    const broken = all.find(({ parsed }) => parsed.error);
    if (broken) {
      found.opaque.add(path);
      if (!found.files.some(({ namespace }) => namespace === broken.path))
        found.files.push({ ...broken, locale: broken.locale || sourceLocale, namespace: broken.path });
    }

    // Only one file per locale and namespace fits into the catalog. A block may also say `en` for `en-US`.
    const own = new Set(all.map(({ locale }) => locale));
    const fits =
      !found.opaque.has(path) &&
      [...own].every((locale) => locales.size === 0 || locales.has(locale)) &&
      (own.has(sourceLocale) || locales.size === 0) &&
      new Set(bundles.map(namespaceOf)).size === bundles.length &&
      bundles.every(
        (bundle) =>
          bundle.files.length === own.size &&
          new Set(bundle.files.map(({ locale }) => locale)).size === own.size &&
          (signatures.get(namespaceOf(bundle)) ?? signatureOf(bundle)) === signatureOf(bundle),
      );
    // Of a key that the locale files have too, either message may be shown.
    found.unchecked.set(path, new Set([...dottedKeys(all)].filter((key) => !fits || globalKeys.has(key))));
    // What other components have checked is used by this one all the same.
    found.namespaces.set(path, bundles.map(namespaceOf));

    for (const bundle of fits ? bundles : []) {
      const namespace = namespaceOf(bundle);
      if (signatures.has(namespace)) continue;
      signatures.set(namespace, signatureOf(bundle));
      const files = bundle.files.map((file) => {
        const entries = file.parsed.entries.filter((entry) => !globalKeys.has(pathOf(entry).join('.')));
        return { ...withEntries(file, entries), namespace };
      });
      if (files.some(({ parsed }) => parsed.entries.length > 0)) found.files.push(...files);
    }
  }
  return found;
}

function blocksOf({ blocks = [] }: FileFacts): Required<FileFacts>['blocks'] {
  return blocks.filter(({ name }) => name === 'i18n');
}

function namespaceOf({ homes }: Bundle): string {
  return homes[0] ?? '';
}

function signatureOf({ homes, files }: Bundle): string {
  return [...homes, ...dottedKeys(files)].join('\n');
}

/** A file with all locales is a bundle of its own, as components share such files. The other blocks make up one. */
async function readBlocks(source: FileSource, module: FileFacts, found: LocalMessages): Promise<Bundle[]> {
  const shared: LoadedFile[][] = [];
  const own: LoadedFile[] = [];
  for (const block of blocksOf(module)) {
    const files = await readBlock(source, module, block);
    if (!files) found.opaque.add(module.path);
    else if (block.attributes.has('src') && !block.attributes.has('locale')) shared.push(files);
    else own.push(...files);
  }
  return [own, ...shared]
    .filter((files) => files.length > 0)
    .map((files) => ({ files, homes: [...new Set(files.map(({ path }) => path))] }));
}

/** Options that can be read in full need no longer count as computed. */
async function readOptions(source: FileSource, path: string, found: LocalMessages): Promise<Bundle[]> {
  const [text] = (await readTexts(source, found.computed.has(path) ? [path] : [])).values();
  if (text === undefined) return [];
  const read = (await readInlineMessages(source, path, text)).filter(({ scope }) => scope !== 'setup');
  // Which components have a mixin is not followed.
  const isMixin = !path.endsWith('.vue') && !text.includes('useI18n');
  if (isMixin || read.some(({ scope }) => scope === 'global')) found.global.add(path);
  const isPlain = read.every(
    ({ isComplete, files }) =>
      isComplete && files.length > 0 && files.every(({ parsed }) => !parsed.openGroups),
  );
  if (read.length === 0 || !isPlain) return [];
  found.computed.delete(path);
  return read;
}
