import { hash } from 'node:crypto';
import type { MarkdownFolder } from './MarkdownFolder.ts';

interface Locales {
  sourceLocale: string;
  locale: string;
}

/** Addresses stay as they are, so what they lead to must be beside the translation too. A person's own file stays. */
export async function copyAssets(
  folder: MarkdownFolder,
  assets: readonly string[],
  { sourceLocale, locale }: Locales,
): Promise<string[]> {
  const written: string[] = [];
  for (const asset of assets) {
    const [from, to] = [`${sourceLocale}/${asset}`, `${locale}/${asset}`];
    const bytes =
      asset.length < 256 && (await folder.isInLanguage(from)) ? await folder.readBytes(from) : undefined;
    if (!bytes) continue;
    const existing = await folder.readBytes(to);
    if (existing && (existing.equals(bytes) || digestOf(existing) !== folder.cache.assets.get(to))) continue;
    if (await folder.replace(to, existing, bytes)) continue;
    folder.cache.assets.set(to, digestOf(bytes));
    written.push(folder.nameOf(to));
  }
  return written;
}

function digestOf(bytes: Buffer): string {
  return hash('sha256', bytes, 'base64url').slice(0, 11);
}
