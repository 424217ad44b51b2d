import { createHighlighter, loadSyntax, splitFields } from '@localens/engine/display';
import { createTermFinder } from '@localens/engine/glossary';
import { DEFAULT_DIALECT } from '@localens/engine/strings';
import { and, eq, gt } from 'drizzle-orm';
import { keys } from '#db/schema/index.ts';
import type { Store } from '../store/withStore.ts';

const KEYS_AT_ONCE = 5000;

/** The ids of the keys whose source text may hold one of the terms. One too many only costs time. */
export async function findKeysWithTerms(
  { db, project, languages }: Pick<Store, 'db' | 'project' | 'languages'>,
  terms: readonly string[],
): Promise<number[]> {
  const sourceLocale = languages.find(({ isSource }) => isSource)?.code;
  if (!sourceLocale) return [];
  const find = createTermFinder(
    terms.map((term) => ({ term, caseSensitive: false })),
    sourceLocale,
  );
  const highlight = createHighlighter(await loadSyntax((project.dialect ?? DEFAULT_DIALECT).syntax));

  // Markup may stand inside a term, as in `Live <b>view</b>`, or cling to it, as in `%sview`.
  function holdsTerm(text: string): boolean {
    if (find(text).length > 0) return true;
    const spans = highlight(text);
    const words = spans.filter(({ kind }) => kind === 'text').map((span) => span.text);
    return words.length < spans.length && ['', ' '].some((gap) => find(words.join(gap)).length > 0);
  }

  const found: number[] = [];
  for (let after: number | undefined = 0; after !== undefined;) {
    const next: { id: number; source: string; isJson: boolean }[] = await db
      .select({ id: keys.id, source: keys.source, isJson: keys.isJson })
      .from(keys)
      .where(and(eq(keys.projectId, project.id), gt(keys.id, after)))
      .orderBy(keys.id)
      .limit(KEYS_AT_ONCE);
    for (const { id, source, isJson } of next)
      if ([source, ...((isJson && splitFields(source, { isJson })?.texts) || [])].some(holdsTerm))
        found.push(id);
    after = next[KEYS_AT_ONCE - 1]?.id;
  }
  return found;
}
