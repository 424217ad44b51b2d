import { type CompiledGlossary, compileGlossary, type GlossaryTerm } from '@localens/engine/glossary';
import { LRUCache } from 'lru-cache';
import type { Database } from '#db/client.ts';
import type { Store } from '../store/withStore.ts';
import { loadGlossary } from './loadGlossary.ts';

interface CachedGlossary {
  stamp: string;
  sourceLocale: string;
  terms: GlossaryTerm[];
  compiled: CompiledGlossary;
}

/** Roughly, for a compiled term and for one of its languages. */
const TERM_BYTES = 2000;
const TRANSLATION_BYTES = 200;
const MAX_BYTES = 256 * 1024 * 1024;

const cache = new LRUCache<string, CachedGlossary>({
  maxSize: MAX_BYTES,
  sizeCalculation: ({ terms }) =>
    // One that is larger than all of the room still has to be kept, or each save would compile it.
    Math.min(
      MAX_BYTES,
      terms.reduce(
        (sum, { translations }) => sum + TERM_BYTES + TRANSLATION_BYTES * Object.keys(translations).length,
        TERM_BYTES,
      ),
    ),
});

/** The stamp comes with the project's row, so a change made by another process is never missed. */
export async function loadCachedGlossary(
  db: Database,
  { id, glossaryStamp: stamp }: Pick<Store['project'], 'id' | 'glossaryStamp'>,
  sourceLocale: string,
): Promise<CachedGlossary | undefined> {
  if (stamp === null) return undefined;
  const cached = cache.get(id);
  if (cached?.stamp === stamp && cached.sourceLocale === sourceLocale) return cached;
  const terms = await loadGlossary(db, id);
  const loaded = { stamp, sourceLocale, terms, compiled: compileGlossary(terms, sourceLocale) };
  cache.set(id, loaded);
  return loaded;
}
