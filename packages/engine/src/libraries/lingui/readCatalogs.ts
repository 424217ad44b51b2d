import { type LoadedFile, loadLocaleFiles } from '../../catalog/loadLocaleFiles.ts';
import { unwrapRecords } from '../../catalog/unwrapRecords.ts';
import { withEntries } from '../../catalog/withEntries.ts';
import { type LocaleFile, matchLocalePattern } from '../../discovery/findLocaleSets.ts';
import type { Entry } from '../../formats/Format.ts';
import { gettextKey } from '../../formats/po/gettextKey.ts';
import { labelPluralForms } from '../../formats/po/labelPluralForms.ts';
import { parsePo, po } from '../../formats/po/po.ts';
import { isLocaleName } from '../../locales/localeNames.ts';
import { extensionOf } from '../../sources/paths.ts';
import type { LibraryContext } from '../Library.ts';
import type { Settings } from './readSettings.ts';

const RECORD = {
  text: 'translation',
  notes: [
    'message',
    'context',
    'comments',
    'extractedComments',
    'description',
    'origin',
    'obsolete',
    'placeholders',
    'flags',
    'extra',
  ],
};
const PLURAL_NOTE = 'js-lingui:';

/** The catalogs as `lingui compile` reads them. */
export async function readCatalogs(context: LibraryContext, settings: Settings): Promise<LoadedFile[]> {
  const configured = context.config.localesPath ? [] : findConfigured(context, settings);
  const loaded = new Map(context.files.map(({ path, locale }) => [path, locale]));
  const isSame =
    configured.length === loaded.size && configured.every(({ path, locale }) => loaded.get(path) === locale);
  const files =
    configured.length === 0 || isSame
      ? context.files
      : await loadLocaleFiles(context.source, configured, () => {});
  return files
    .filter(({ locale }) => !settings.pseudoLocales.includes(locale))
    .map((file) => (extensionOf(file.path) === '.po' ? readPo(file) : readJson(file)));
}

function findConfigured({ paths }: LibraryContext, { catalogs, locales }: Settings): LocaleFile[] {
  return catalogs.flatMap((catalog) => {
    const pattern = catalog.replaceAll('{name}', '{namespace}');
    const sets = ['.po', '.json'].map((extension) => matchLocalePattern(paths, pattern + extension).files);
    const prefix = catalogs.length > 1 ? distinctPart(catalog, catalogs) : '';
    return (sets.find((files) => files.length > 0) ?? [])
      .filter(({ locale }) => isLocaleName(locale) || locales?.includes(locale))
      .map((file) => ({ ...file, namespace: [prefix, file.namespace].filter(Boolean).join('/') }));
  });
}

/** Names one of several catalogs by the folders and names that not all of them have. */
function distinctPart(catalog: string, catalogs: readonly string[]): string {
  const isShared = (name: string): boolean => catalogs.every((other) => other.split('/').includes(name));
  const names = catalog.split('/').filter((name) => !isShared(name));
  return (
    names
      .join('/')
      .replaceAll(/[./_-]?\{\w+\}/g, '')
      .replace(/^\W+/, '') || 'messages'
  );
}

export function readPo(file: LoadedFile): LoadedFile {
  const parsed = file.parsed.error ? parsePo(file.readText(), { allowsBareQuotes: true }) : file.parsed;
  const entries = parsed.entries.map((entry) => withIcuPlural(entry, file.locale));
  const written = new Map(entries.map(({ name }, index) => [name, parsed.entries[index]?.name ?? name]));
  const locate: LoadedFile['format']['locate'] = (text, paths, origin) =>
    po.locate(
      text,
      paths.map(([name = '']) => [written.get(name) ?? name]),
      origin,
    );
  return {
    ...file,
    format: { ...po, locate },
    // Lingui reads every file as UTF-8, whatever its header says.
    encoding: file.encoding === 'declared' ? 'legacy' : file.encoding,
    parsed: { ...parsed, entries },
  };
}

/** The format `po-gettext` spreads a plural over gettext's forms, and keeps the original in a comment. */
function withIcuPlural(entry: Entry, locale: string): Entry {
  const { gettext, name, value } = entry;
  if (gettext?.pluralId === undefined) return entry;
  const note = gettext.comments.find((comment) => comment.includes('pluralize_on=')) ?? PLURAL_NOTE;
  const details = new URLSearchParams(note.slice(note.indexOf(':') + 1));
  const id = details.get('icu') ?? gettext.id;
  const count = details.get('pluralize_on')?.split(',')[0] ?? 'count';
  const forms = Array.isArray(value) ? labelPluralForms(value, locale, gettext.declaredForms) : [];
  const branches = forms.map(([category, text]) => `${category} {${text}}`).join(' ');
  return {
    ...entry,
    name: gettextKey(id, name.slice(0, Math.max(0, name.length - gettext.id.length - 1))),
    value: branches && `{${count}, plural, ${branches}}`,
    gettext: { ...gettext, id },
  };
}

export function readJson(file: LoadedFile): LoadedFile {
  const { entries } = file.parsed;
  const obsolete = new Set(
    entries.flatMap((it) => (it.name === 'obsolete' && it.value === true ? it.parents : [])),
  );
  const unwrapped = unwrapRecords(file, [RECORD]);
  if (unwrapped === file) return file;
  return withEntries(
    unwrapped,
    unwrapped.parsed.entries.filter(({ name }) => !obsolete.has(name)),
  );
}
