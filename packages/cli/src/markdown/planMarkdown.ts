import { keyOf, planDocument, type Recall } from '@localens/engine/markdown';
import type { EngineId, Item, ItemResult } from '@localens/engine/translate';
import { copyAssets } from './copyAssets.ts';
import { MarkdownFolder } from './MarkdownFolder.ts';
import { readSources, type Sources } from './readSources.ts';
import { readTarget } from './readTarget.ts';
import { type PlannedDocument, type Saved, saveDocument } from './saveDocument.ts';
import type { MarkdownNotice, MarkdownOptions } from './types.ts';

interface Options extends MarkdownOptions {
  engine: EngineId;
  /** Translates again what a machine translated. What people wrote stays. */
  retranslate?: boolean | undefined;
  /** Replaces people's wording whose source has changed. */
  force?: boolean | undefined;
  /** Keeps such wording, and stops reporting it. */
  acceptOutdated?: boolean | undefined;
}

interface LocalePlan {
  locale: string;
  /** Each sentence once, however often it occurs. */
  items: Item[];
  /** Whether a person or an engine other than pseudo has translated anything. */
  hasRealText: boolean;
  /** Stores results at once, so that a crash does not lose them. */
  keep(batch: readonly { index: number; result: ItemResult }[], engine?: EngineId): Promise<void>;
  /** Due even without items, as more than prose may have changed. */
  save(results?: readonly (ItemResult | undefined)[]): Promise<Saved>;
}

/** Finds the sentences to send. Nothing is written before `keep` or `save`. */
export async function planMarkdown(
  options: Options,
): Promise<{ locales: LocalePlan[]; notices: MarkdownNotice[] }> {
  const folder = await MarkdownFolder.open(options);
  const sources = await readSources(folder, options.sourceLocale);
  const locales: LocalePlan[] = [];
  for (const locale of new Set(options.targetLocales))
    if (locale !== options.sourceLocale)
      locales.push(await planLocale(folder, sources, { ...options, locale }));
  return { locales, notices: folder.notices };
}

async function planLocale(
  folder: MarkdownFolder,
  sources: Sources,
  options: Options & { locale: string },
): Promise<LocalePlan> {
  const { locale, sourceLocale, engine, retranslate } = options;
  const outdated = options.force ? 'replace' : options.acceptOutdated ? 'accept' : 'report';
  const recall = folder.recall(locale);
  const translationOf: Recall = (key) =>
    recall(key)?.isPseudo && engine !== 'pseudo' ? undefined : recall(key);
  const documents: PlannedDocument[] = [];
  const wanted = new Map<string, Item>();
  let hasRealText = false;
  for (const source of sources.documents) {
    const found = await readTarget(folder, source, locale);
    // A file that cannot be matched with its source is a person's.
    hasRealText ||= found === 'skipped';
    if (found === 'skipped') continue;
    const target = found === 'missing' ? undefined : found;
    const existing = target?.standings && { target: target.document, standings: target.standings };
    const plan = planDocument(source.document, { existing, recall, outdated });
    documents.push({ locale, source, target, plan });
    hasRealText ||=
      target?.standings?.some((it) => it.author !== 'machine' && it.sentences.length > 0) ?? false;
    for (const sentence of plan.sentences) {
      const key = keyOf(sentence);
      hasRealText ||= recall(key)?.isPseudo === false;
      // Pseudo text never replaces a real translation.
      if (wanted.has(key) || (translationOf(key) && (!retranslate || engine === 'pseudo'))) continue;
      wanted.set(key, { kind: 'sentence', name: source.path, source: sentence.text, marks: sentence.marks });
    }
  }
  await noteFiles(folder, { locale, sources, documents });

  const keys = [...wanted.keys()];
  const stored = new Set<number>();
  async function keep(batch: Parameters<LocalePlan['keep']>[0], by = engine): Promise<void> {
    for (const { index, result } of batch) {
      if (!('text' in result) || stored.has(index)) continue;
      folder.cache.sentences.set(`${locale} ${keys[index]}`, [by, result.text]);
      stored.add(index);
    }
    await folder.saveCache();
  }
  async function save(results: readonly (ItemResult | undefined)[] = []): Promise<Saved> {
    await keep(results.flatMap((result, index) => (result ? [{ index, result }] : [])));
    const saved: Saved[] = [];
    try {
      for (const document of documents) saved.push(await saveDocument(folder, document, translationOf));
      const hasFiles =
        saved.some(({ written }) => written.length > 0) || documents.some(({ target }) => target);
      if (hasFiles)
        saved.push({
          written: await copyAssets(folder, sources.assets, { sourceLocale, locale }),
          notices: [],
        });
    } finally {
      await folder.saveCache();
    }
    return { written: saved.flatMap((it) => it.written), notices: saved.flatMap((it) => it.notices) };
  }
  return { locale, items: [...wanted.values()], hasRealText, keep, save };
}

async function noteFiles(
  folder: MarkdownFolder,
  { locale, sources, documents }: { locale: string; sources: Sources; documents: readonly PlannedDocument[] },
): Promise<void> {
  const adopted = documents.filter(({ target }) => target?.isAdopted).length;
  if (adopted > 0) {
    const message = `Adopting ${adopted} translated ${adopted === 1 ? 'file' : 'files'}.`;
    folder.notices.push({ code: 'adopted', level: 'info', path: folder.nameOf(locale), message });
  }
  for (const { source, target, plan } of documents) {
    for (const { start } of plan.outdated) {
      folder.notices.push({
        code: 'outdated',
        level: 'warning',
        path: folder.nameOf(`${locale}/${source.path}`),
        line: target?.document.text.slice(0, start).split('\n').length,
        message:
          'A person wrote this, and its source has changed. Update it and run with --accept-outdated, or replace it with --force.',
      });
    }
  }
  const present = new Set((await folder.list(locale)).map((path) => `${locale}/${path}`));
  for (const path of folder.cache.documents.keys()) {
    if (!path.startsWith(`${locale}/`) || sources.paths.has(path.slice(locale.length + 1))) continue;
    const message = 'Its source is gone. Delete it, or move it as the source was moved.';
    if (present.has(path))
      folder.notices.push({ code: 'orphaned', level: 'warning', path: folder.nameOf(path), message });
    else folder.cache.documents.delete(path);
  }
}
