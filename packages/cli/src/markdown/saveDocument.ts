import { type DocumentPlan, encodeDocument, keyOf, type Recall } from '@localens/engine/markdown';
import { digestOf } from '@localens/engine/strings/protocol';
import { CACHE_NAME } from './cacheFile.ts';
import type { MarkdownFolder } from './MarkdownFolder.ts';
import type { Source } from './readSources.ts';
import type { Target } from './readTarget.ts';
import type { MarkdownNotice } from './types.ts';

export interface PlannedDocument {
  locale: string;
  source: Source;
  target: Target | undefined;
  plan: DocumentPlan;
}

export interface Saved {
  written: string[];
  notices: MarkdownNotice[];
}

export async function saveDocument(
  folder: MarkdownFolder,
  { locale, source, target, plan }: PlannedDocument,
  translationOf: Recall,
): Promise<Saved> {
  // A run that failed or was stopped leaves no copies of the source behind.
  const isUntranslated = plan.sentences.length > 0 && !plan.sentences.some((it) => translationOf(keyOf(it)));
  if (!target && isUntranslated) return { written: [], notices: [] };

  const path = `${locale}/${source.path}`;
  const name = folder.nameOf(path);
  const { text, records, refused, displaced } = plan.finish(translationOf, source.anchors);
  const notices: MarkdownNotice[] = [];
  for (const sentence of refused) {
    folder.cache.sentences.delete(`${locale} ${keyOf(sentence)}`);
    notices.push({
      code: 'refused',
      level: 'error',
      path: name,
      message: `Left untranslated, as its translation would break the Markdown: ${quote(source.document.text.slice(sentence.start, sentence.end))}`,
    });
  }
  for (const wording of displaced) {
    folder.cache.displaced.set(`${path} ${digestOf(wording)}`, wording);
    const message = `The source of ${quote(wording)} has changed or gone. That wording is kept under "displaced" in ${CACHE_NAME}.`;
    notices.push({ code: 'displaced', level: 'warning', path: name, message });
  }
  if (displaced.length > 0) await folder.saveCache();

  const bytes = encodeDocument(text, (target?.standings ? target : source).encoding);
  const isChanged = !target?.bytes.equals(bytes);
  const refusal = isChanged ? await folder.replace(path, target?.bytes, bytes) : undefined;
  if (refusal) return { written: [], notices: [refusal] };
  folder.cache.documents.set(path, records);
  return { written: isChanged ? [name] : [], notices };
}

function quote(text: string): string {
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 79)}…` : text);
}
