import { adopt, readEdits, type Standing } from '@localens/engine/markdown';
import type { MarkdownFile, MarkdownFolder } from './MarkdownFolder.ts';
import type { Source } from './readSources.ts';

export interface Target extends MarkdownFile {
  /** Nothing for a blank file, which is as good as none. */
  standings: Standing[] | undefined;
  isAdopted: boolean;
}

/** A source's translated file, and who wrote what in it. One that is `skipped` has left a notice. */
export async function readTarget(
  folder: MarkdownFolder,
  source: Source,
  locale: string,
): Promise<Target | 'missing' | 'skipped'> {
  const path = `${locale}/${source.path}`;
  const file = await folder.read(path, { ...source.document.options, locale });
  if (typeof file === 'string') return file === 'missing' ? file : 'skipped';
  if (file.document.parts.length === 0) return { ...file, standings: undefined, isAdopted: false };

  const records = folder.cache.documents.get(path);
  const recall = folder.recall(locale);
  if (records) {
    // After a conflict there are records of both sides, so one without a part is no sign that a person removed it.
    const standings = readEdits(records, file.document, recall).filter(
      ({ part }) => part || !folder.hadConflicts,
    );
    return { ...file, standings, isAdopted: false };
  }
  const standings = adopt(source.document, file.document, recall);
  if (standings) return { ...file, standings, isAdopted: true };

  const [expected = [], found = []] = [source, file].map(({ document }) =>
    document.parts.filter(({ kind }) => !kind.startsWith('matter')),
  );
  const odd = found.find(({ kind }, index) => kind !== expected[index]?.kind);
  folder.notices.push({
    code: 'unaligned',
    level: 'warning',
    path: folder.nameOf(path),
    line: file.document.text.slice(0, odd?.start).split('\n').length,
    message:
      "Left alone, as its blocks differ from the source's from here on. Make them correspond, or delete it to have it translated.",
  });
  return 'skipped';
}
