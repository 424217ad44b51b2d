import { normalizeLocale } from '../locale/normalizeLocale.ts';
import { mergeMessages } from './mergeMessages.ts';
import type { I18nCoreConfig, Manifest, Messages } from './types.ts';

async function readBundle({ staticData }: I18nCoreConfig): Promise<[string, Messages][]> {
  return Object.entries((typeof staticData === 'function' ? await staticData() : staticData) ?? {});
}

export async function readBundledManifest(config: I18nCoreConfig): Promise<Manifest | undefined> {
  const bundle = await readBundle(config);
  const languages = bundle.map(([code]) => ({ code, isSource: code === config.defaultLocale }));
  return languages[0] && { languages };
}

/** A release has its gaps filled already, but bundled files do not: `pt-BR`, `pt`, then the default. */
export async function readBundledMessages(
  config: I18nCoreConfig,
  locale: string,
): Promise<Messages | undefined> {
  const bundle = await readBundle(config);
  const layers = bundle
    .filter(([code]) => `${normalizeLocale(locale)}-`.startsWith(`${normalizeLocale(code)}-`))
    // oxlint-disable-next-line unicorn/no-array-sort -- Hermes has no toSorted
    .sort(([a], [b]) => b.length - a.length);
  return (
    layers[0] &&
    [...layers, ...bundle.filter(([code]) => code === config.defaultLocale)]
      .map(([, messages]) => messages)
      .reduce(mergeMessages)
  );
}
