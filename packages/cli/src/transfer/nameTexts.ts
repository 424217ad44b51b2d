import { displayNameOf, type KeyAddress, normalizeLocale } from '@localens/engine/strings';
import type { AppStrings } from '@localens/engine/strings/read';

export type Named<Item> = Item & { key: string };
export type Placed<Item> = Named<Item> & { file: string; line: number };

/** Adds each key's name as findings give it: without the namespace, where there is only one. */
export function nameKeys<Item extends KeyAddress>(
  { opened }: AppStrings,
  items: readonly Item[],
): Named<Item>[] {
  const { namespaces } = opened.catalog;
  return items.map((item) => {
    const isImplied = namespaces.size === 1 && namespaces.has(item.namespace);
    return { key: displayNameOf(isImplied ? { namespace: '', path: item.path } : item), ...item };
  });
}

/** Adds the name, the locale as the files spell it, and the place. */
export function placeTexts<Item extends KeyAddress & { locale: string }>(
  app: AppStrings,
  items: readonly Item[],
): Placed<Item>[] {
  const spellings = new Map(app.locales.map((code) => [normalizeLocale(code), code]));
  const texts = items.map((it) => ({
    ...it,
    locale: spellings.get(normalizeLocale(it.locale)) ?? it.locale,
  }));
  const places = app.locate(texts);
  return nameKeys(app, texts).map((text, index) => ({
    ...text,
    file: places[index]?.file ?? '',
    line: places[index]?.line ?? 1,
  }));
}
