import { createHash } from 'node:crypto';
import type { TextBlock } from '@localens/engine/terms';
import { analysisPages } from '#db/schema/index.ts';
import { storableJson } from '#db/storable.ts';
import { writeRows } from '#db/writeRows.ts';
import type { AnalysisTurn } from './AnalysisTurn.ts';

/** Postgres indexes no more than about 2,700 bytes. */
const MAX_URL_BYTES = 2400;
const MAX_TITLE_LENGTH = 300;

interface ReadPage {
  url: string;
  title: string;
  language: string | undefined;
  blocks: TextBlock[];
  keysShown: number;
}

/** Of the wording alone, and in any order, so that a shuffled list or a new translation is no change. */
function digestOf(blocks: TextBlock[]): string {
  const texts = blocks.map(({ text }) => text).toSorted();
  return createHash('sha256').update(JSON.stringify(texts)).digest('base64url');
}

/** Each is stored as it arrives, so that it outlasts whatever ends the reading. They are compared at the end. */
export function storePages({ services, analysis }: AnalysisTurn, pages: ReadPage[]): Promise<void> {
  const rows = pages
    .filter(({ url }) => Buffer.byteLength(url) <= MAX_URL_BYTES)
    .map((page) => ({
      ...page,
      analysisId: analysis.id,
      title: page.title.slice(0, MAX_TITLE_LENGTH),
      language: page.language ?? null,
      digest: digestOf(page.blocks),
      change: 'new' as const,
    }));
  return writeRows(services.db, analysisPages, storableJson(rows), ['analysisId', 'url']);
}
