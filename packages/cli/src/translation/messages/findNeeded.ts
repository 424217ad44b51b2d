import { identityOf, type LocalKey, needsKey, normalizeLocale } from '@localens/engine/strings';
import type { MessageFiles } from './MessageFiles.ts';

/** The locales that a regional one only lists its differences from. */
export function basesOf(files: MessageFiles, locale: string): string[] {
  const { app, texts } = files;
  const { runtime, catalog, localeSet } = app.opened;
  const isNew = !catalog.files.some((file) => file.locale === locale);
  // A language that a run began to fill is no overlay, however little of it there is yet.
  const isBegun = texts.some((text) => (files.stampOf(text, locale)?.author ?? 'person') !== 'person');
  if (isNew || isBegun) return [];
  const present = new Set(localeSet.files.map((file) => normalizeLocale(file.locale)));
  const isThin = texts.filter(({ key }) => key.texts[locale]).length * 2 < texts.length;
  const bases = runtime.basesOf?.(locale) ?? (isThin ? runtime.parentsOf(locale) : []);
  return bases.filter((base) => present.has(normalizeLocale(base)));
}

/** Whether a locale that lacks a text for a key should get one. */
export function createNeedCheck({ app }: MessageFiles, locale: string): (key: LocalKey) => boolean {
  const { catalog, runtime } = app.opened;
  const skipped = new Set(app.skipped.filter((it) => it.locale === locale).map(identityOf));
  const index = catalog.locales.findIndex(({ code }) => code === locale);
  const entryOf = ({ namespace, path }: LocalKey): unknown =>
    catalog.find(namespace, path.join('.'))?.entries[index]?.value;
  const familyOf = (key: LocalKey): string => {
    const dotted = key.path.join('.');
    return identityOf({
      namespace: key.namespace,
      path: [(key.plural && runtime.plurals?.parse(dotted)?.base) || dotted],
    });
  };
  const split = new Set(app.keys.filter((key) => key.plural && key.texts[locale]).map(familyOf));
  const splitInSource = new Set(app.keys.filter((key) => key.plural && !key.sourcePath).map(familyOf));

  return (key) => {
    if (skipped.has(identityOf(key))) return false;
    if (key.texts[app.sourceLocale] === '') return entryOf(key) === undefined;
    const family = familyOf(key);
    // A translation may split a message into forms that the source does without, and then has no use for it.
    if (!splitInSource.has(family) && split.has(family) !== Boolean(key.plural)) return false;
    if (!key.plural) return true;
    const numbered = runtime.plurals?.formsOf?.(locale);
    return numbered ? numbered.has(key.plural.category) : needsKey(locale, key.plural, !key.sourcePath);
  };
}
