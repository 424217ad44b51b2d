import { type CatalogKey, type Locale, textOf } from '../catalog/Catalog.ts';
import type { Project } from '../rules/Rule.ts';
import type { FileSource } from '../sources/FileSource.ts';
import { joinPath } from '../sources/paths.ts';
import { chooseLocales } from '../strings/read/chooseLocales.ts';
import { findUsages } from '../strings/read/usages/findUsages.ts';
import type { KeyUsage } from '../strings/types.ts';
import type { TermDocument, TextBlock } from '../terms/types.ts';
import { isDatePattern } from './isDatePattern.ts';
import { wordingOfMessage } from './plainWording.ts';
import { textRoleOf } from './textRoleOf.ts';

/** A line that can show more keys, as `t(labels[name])` can, does not tell what any of them is. */
const MAX_KEYS_PER_LINE = 30;
/** Above this share of texts that equal their source, a locale's files are padded with the source. */
const MAX_COPIED_SHARE = 0.2;
/** A name is this short, and a longer text that equals its source was only not translated. */
const NAME = /^\S+(?:\s\S+){0,2}$/;

/** An app's source messages with their translations: a document per locale file. */
export async function collectMessages(
  source: FileSource,
  project: Project,
  folder: string,
): Promise<TermDocument[]> {
  const { catalog, runtime } = project;
  const usagesOf = await findUsages(source, project, folder);
  const usagesByKey = new Map(catalog.keys.map((key) => [key, usagesOf(key)]));
  const keysByLine = new Map<string, number>();
  const lineOf = ({ file, line }: KeyUsage): string => `${file}:${line}`;
  for (const line of [...usagesByKey.values()].flat().map(lineOf))
    keysByLine.set(line, (keysByLine.get(line) ?? 0) + 1);

  const blocks = new Map<CatalogKey, TextBlock>();
  for (const [key, usages] of usagesByKey) {
    const written = textOf(key, catalog.source);
    const text = written && !isDatePattern(written) && wordingOfMessage(written, runtime.syntax);
    if (!text) continue;
    const telling = usages.filter((usage) => (keysByLine.get(lineOf(usage)) ?? 0) <= MAX_KEYS_PER_LINE);
    const role = textRoleOf(telling.map((usage) => usage.role));
    blocks.set(key, { role, text, ...(usages[0] && { source: usages[0].file }) });
  }
  for (const locale of chooseLocales(catalog).locales.slice(1)) addTranslations(blocks, project, locale);

  const documents = new Map<string, TermDocument>();
  for (const [{ namespace }, block] of blocks) {
    const path = joinPath(folder, catalog.source.files.get(namespace)?.path ?? '');
    const document = documents.get(path) ?? { source: path, blocks: [] };
    documents.set(path, document);
    document.blocks.push(block);
  }
  return [...documents.values()];
}

function addTranslations(
  blocks: ReadonlyMap<CatalogKey, TextBlock>,
  { runtime }: Project,
  locale: Locale,
): void {
  const found: { block: TextBlock; text: string }[] = [];
  for (const [key, block] of blocks) {
    const written = textOf(key, locale);
    const text = written && wordingOfMessage(written, runtime.syntax);
    if (text) found.push({ block, text });
  }
  const copies = found.filter(({ block, text }) => text === block.text).length;
  const longCopies = found.some(({ block, text }) => text === block.text && !NAME.test(text));
  const isPadded = longCopies && copies > found.length * MAX_COPIED_SHARE;
  for (const { block, text } of found) {
    if (text === block.text && (isPadded || !NAME.test(text))) continue;
    (block.translations ??= {})[locale.code] = text;
  }
}
