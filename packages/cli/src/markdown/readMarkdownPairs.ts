import { applyPolish, encodeDocument, haveSameStructure, splitDocument } from '@localens/engine/markdown';
import { MarkdownFolder } from './MarkdownFolder.ts';
import { readSources } from './readSources.ts';
import { readTarget, type Target } from './readTarget.ts';
import type { MarkdownNotice, MarkdownOptions } from './types.ts';

interface Polished {
  isWritten: boolean;
  notices: MarkdownNotice[];
}

interface MarkdownPair {
  locale: string;
  sourcePath: string;
  path: string;
  sourceText: string;
  text: string;
  mdx: boolean;
  /** Refuses another structure, and keeps the blocks that people wrote. */
  savePolished(text: string): Promise<Polished>;
}

/** Each translated file beside its source, for a review. */
export async function readMarkdownPairs(
  options: MarkdownOptions,
): Promise<{ pairs: MarkdownPair[]; notices: MarkdownNotice[] }> {
  const folder = await MarkdownFolder.open(options);
  const { documents } = await readSources(folder, options.sourceLocale);
  const pairs: MarkdownPair[] = [];
  for (const locale of options.targetLocales.filter((it) => it !== options.sourceLocale)) {
    for (const source of documents) {
      const target = await readTarget(folder, source, locale);
      if (typeof target === 'string' || !target.standings) continue;
      const path = `${locale}/${source.path}`;
      pairs.push({
        locale,
        sourcePath: folder.nameOf(`${options.sourceLocale}/${source.path}`),
        path: folder.nameOf(path),
        sourceText: source.document.text,
        text: target.document.text,
        mdx: source.document.options.mdx ?? false,
        savePolished: (text) => savePolished(folder, { path, target, text }),
      });
    }
  }
  return { pairs, notices: folder.notices };
}

async function savePolished(
  folder: MarkdownFolder,
  { path, target, text }: { path: string; target: Target; text: string },
): Promise<Polished> {
  const { document, standings = [] } = target;
  const name = folder.nameOf(path);
  if (!haveSameStructure(document.text, text, document.options)) {
    const message = 'The polish was discarded, as it changes more than prose.';
    return { isWritten: false, notices: [{ code: 'refused', level: 'warning', path: name, message }] };
  }
  const polish = applyPolish(document, splitDocument(text, document.options), standings);
  const message = `The polish was not applied to ${polish.spared === 1 ? 'a block' : `${polish.spared} blocks`} that people wrote.`;
  const notices: MarkdownNotice[] =
    polish.spared > 0 ? [{ code: 'spared', level: 'info', path: name, message }] : [];
  if (polish.text === document.text) return { isWritten: false, notices };
  const refusal = await folder.replace(path, target.bytes, encodeDocument(polish.text, target.encoding));
  if (refusal) return { isWritten: false, notices: [refusal] };
  folder.cache.documents.set(path, polish.records);
  await folder.saveCache();
  return { isWritten: true, notices };
}
