import type { LoadedFile } from '../../catalog/loadLocaleFiles.ts';
import type { LocaleFile } from '../../discovery/findLocaleSets.ts';
import type { OpenedProject } from '../../doctor/openApp.ts';
import { pathOf } from '../../formats/Format.ts';
import { quote } from '../../text/phrasing.ts';
import type { TextChange } from '../types.ts';
import { fillPattern, obstacleInNames, pathInLocale } from './newPaths.ts';

/** A file that changes go to. It need not exist yet. */
export interface Destination extends LocaleFile, Pick<LoadedFile, 'embedding'> {
  file: LoadedFile | undefined;
  /** Its counterpart in the source locale, or in another if the source has none. */
  model: LoadedFile | undefined;
  /** The file whose way of writing a message it shares: itself, unless it has no entries yet. */
  peer: LoadedFile | undefined;
}

/** Finds the real files behind those that a catalog shows. */
export class Destinations {
  private readonly opened: OpenedProject;
  private readonly known = new Map<string, Destination>();
  private readonly planned = new Map<string, Destination | string>();
  private readonly names = new Map<LoadedFile, Set<string>>();

  constructor(opened: OpenedProject) {
    this.opened = opened;
  }

  /** The files to edit, or why there are none. `locale` is spelled as the files do. */
  of(change: TextChange, locale: string): Destination[] | string {
    const { catalog } = this.opened;
    const { namespace } = change;
    const name = change.path.join('.');
    const shown = catalog.locales.find(({ code }) => code === locale)?.files.get(namespace);
    const obstacle = shown && this.obstacleInSource(shown, name);
    if (obstacle) return obstacle;

    const models = realFilesOf(catalog.source.files.get(namespace));
    const model = models.findLast((file) => this.has(file, name)) ?? models[0];
    const files = realFilesOf(shown);
    const holders = files.length > 1 ? files.filter((file) => this.has(file, name)) : files;
    if (change.text === null) return holders.map((file) => this.existing(file, model));

    const { pattern } = this.opened.localeSet;
    const counterpart = model && files.length !== 1 ? pathInLocale(model, locale, pattern) : undefined;
    const file = holders.at(-1) ?? files.find(({ path }) => path === counterpart) ?? files[0];
    if (file) return [this.existing(file, model)];
    const id = [locale, namespace, model?.path].join('\n');
    const found = this.planned.get(id) ?? this.created({ locale, namespace }, model);
    this.planned.set(id, found);
    return typeof found === 'string' ? found : [found];
  }

  private obstacleInSource(file: LoadedFile, name: string): string | undefined {
    if (file.path.endsWith('.pot'))
      return `the source text is extracted to ${file.path}; change it in the code`;
    if (!file.borrowed || file.mergedFrom) return undefined;
    const place = file.borrowed.get(name);
    if (!place && this.has(file, name)) return undefined;
    const where = place && 'module' in place ? `in ${place.module.path}` : 'in the code';
    return `the source text is written ${where}; change it there`;
  }

  private has(file: LoadedFile, name: string): boolean {
    const names =
      this.names.get(file) ?? new Set(file.parsed.entries.map((entry) => pathOf(entry).join('.')));
    this.names.set(file, names);
    return names.has(name);
  }

  private existing(file: LoadedFile, model: LoadedFile | undefined): Destination {
    const { path, locale, namespace, embedding } = file;
    return this.remember({ path, locale, namespace, embedding, file }, model);
  }

  private created(slot: Omit<LocaleFile, 'path'>, source: LoadedFile | undefined): Destination | string {
    const { catalog, localeSet } = this.opened;
    const { locale, namespace } = slot;
    const others = catalog.files.filter((file) => file.namespace === namespace).flatMap(realFilesOf);
    const likes = [...(source ? [source] : []), ...others].filter(isLocaleFile);
    const obstacle = obstacleInNames({ locale, namespace: source?.embedding ? '' : namespace });
    if (obstacle) return obstacle;
    if (source?.embedding && likes.length === 0) {
      const { path, embedding } = source;
      if (embedding.root.length === 0)
        return `${path} has a block for each locale; add one for ${quote(locale)} that holds {}`;
      const root = embedding.root.with(0, locale);
      return this.remember({ ...slot, path, embedding: { ...embedding, root }, file: undefined }, source);
    }

    let path: string | undefined;
    for (const like of likes) path ??= pathInLocale(like, locale, localeSet.pattern);
    if (
      likes.length === 0 &&
      !localeSet.inline &&
      localeSet.pattern.includes('{namespace}') === (namespace !== '')
    )
      path = fillPattern(localeSet.pattern, slot);
    if (path && !path.includes('*')) return this.remember({ ...slot, path, file: undefined }, source);
    if (likes.length > 0)
      return `the files are not named for their locales; create one for ${quote(locale)}, and register it`;
    return namespace === ''
      ? `the key has no namespace, which ${localeSet.pattern} needs; give it one`
      : `${localeSet.pattern} has no place for the namespace ${quote(namespace)}; create its file`;
  }

  private remember(place: Omit<Destination, 'model' | 'peer'>, source: LoadedFile | undefined): Destination {
    const id = [place.path, place.locale, place.namespace].join('\n');
    const known = this.known.get(id);
    if (known) return known;
    const { catalog } = this.opened;
    const [fullest] = catalog.targets
      .flatMap(({ files }) => realFilesOf(files.get(place.namespace)))
      .filter(({ parsed }) => parsed.entries.length > 0)
      .toSorted((a, b) => b.parsed.entries.length - a.parsed.entries.length);
    const model = source && (source.mergedFrom || !source.borrowed) ? source : fullest;
    const peer = place.file?.parsed.entries.length ? place.file : (fullest ?? model);
    const destination = { ...place, model, peer };
    this.known.set(id, destination);
    return destination;
  }
}

function realFilesOf(file: LoadedFile | undefined): readonly LoadedFile[] {
  return file ? (file.mergedFrom ?? [file]) : [];
}

/** Not a template, and not made up for a source that is written elsewhere. */
function isLocaleFile({ path, borrowed, embedding }: LoadedFile): boolean {
  return !path.endsWith('.pot') && !borrowed && !embedding;
}
