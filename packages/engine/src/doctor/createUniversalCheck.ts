import { intlTagOf } from '../locales/localeNames.ts';
import type { OpenedProject } from './openApp.ts';

/** What a page's title puts around the product's name, as in "{…} | Name". */
const ORNAMENT = /\{…\}|[|•·–—©]|(?<!\S)-(?!\S)/g;

/** Text that is the same in every language: what the config lists, the product's name, and languages' own names. */
export function createUniversalCheck(
  { catalog, packageName }: OpenedProject,
  ignoreStrings: readonly string[],
): (text: string) => boolean {
  const normalize = (text: string): string => text.normalize().toLowerCase().replaceAll(/\s/g, '');
  let universal: Set<string> | undefined;

  function collect(): Set<string> {
    const ownNames = catalog.locales.flatMap(({ code }) => {
      const tag = intlTagOf(code);
      const names = tag && new Intl.DisplayNames(tag, { type: 'language' });
      return names ? [names.of(tag) ?? '', names.of(tag.replace(/-.*/, '')) ?? ''] : [];
    });
    // The package `night-owl-frontend` belongs to the product "Night Owl".
    const product = (packageName?.replace(/^@/, '').split('/') ?? []).flatMap((name) => [
      name,
      name.replaceAll(/(?<=[a-z])(?=[A-Z])/g, ' '),
      name.replace(/-(?:app|client|frontend|ui|web)$/, '').replaceAll('-', ' '),
    ]);
    return new Set([...ignoreStrings, ...product, ...ownNames].map(normalize));
  }

  return (text) => {
    universal ??= collect();
    // "English (UK)" is as universal as "English".
    const bare = text.replace(/[(（].*/, '').replaceAll(ORNAMENT, '');
    return universal.has(normalize(text)) || (bare !== '' && universal.has(normalize(bare)));
  };
}
