import { QA_RULES } from '@localens/engine/qa';
import { SEVERITIES } from '@localens/engine/report';
import { MAX_SEGMENT_LENGTH, TRANSLATION_STATES } from '@localens/engine/strings';
import { isStorable, namespaceField } from '@localens/engine/strings/protocol';
import { and, eq, ilike, isNotNull, isNull, or, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { containing } from '#db/conditions.ts';
import { keys, translations } from '#db/schema/index.ts';
import { flagField, searchField } from '../fields.ts';
import type { Language } from '../store/rows.ts';
import { hasConflict } from './selectRows.ts';

export const translationFilter = z.object({
  search: searchField
    .optional()
    .describe('Text to find in the key, the source or the translation, in any case.'),
  key: z
    .string()
    .max(MAX_SEGMENT_LENGTH)
    .refine(isStorable)
    .optional()
    .describe('One key, as a finding names it. A plural is found with all of its forms.'),
  namespace: namespaceField.optional(),
  state: z.enum(TRANSLATION_STATES).optional(),
  finding: z.enum(['any', ...SEVERITIES, ...QA_RULES]).optional(),
  outdated: flagField.optional(),
  conflict: flagField.optional(),
  critical: flagField.optional(),
  deleted: flagField.optional().describe('List the deleted keys instead.'),
});
export type TranslationFilter = z.infer<typeof translationFilter>;

/** A frequent word fills a page within this many keys. A rarer one has few matches, which the index finds. */
const KEYS_TO_SKIM = 600;

/** The next keys that match in a language, in order. The time that it takes does not grow with the project. */
export async function findMatchingIds(
  db: Database,
  language: Language,
  filter: TranslationFilter,
  { after, limit }: { after: number; limit: number },
): Promise<number[]> {
  const matching = sql`
    from ${keys} join ${translations} on ${translations.keyId} = ${keys.id}
    where ${keys.projectId} = ${language.projectId} and ${translations.languageId} = ${language.id}
      and ${keys.id} > ${after} and ${translations.keyId} > ${after} and ${conditionOf(filter)}`;
  const run = async (query: SQL): Promise<number[]> =>
    (await db.execute<{ id: string }>(sql`${query} order by id limit ${limit}`)).map(({ id }) => Number(id));
  if (!filter.search) return run(sql`select ${keys.id} ${matching}`);

  const pattern = containing(filter.search);
  const inKey = or(
    ilike(keys.name, pattern),
    ilike(keys.source, pattern),
    // "common:save" is how findings name a key.
    ...namespaced(filter.search).map(({ namespace, name }) =>
      and(eq(keys.namespace, namespace), ilike(keys.name, containing(name))),
    ),
  );
  const inText = ilike(translations.text, pattern);
  // The index knows three letters in a row.
  if (!/[\p{L}\p{N}]{3}/u.test(filter.search))
    return run(sql`select ${keys.id} ${matching} and ${or(inKey, inText)}`);

  const skimmed = await run(sql`
    select id from (select ${keys.id}, ${or(inKey, inText)} as is_match ${matching} order by id limit ${KEYS_TO_SKIM}) next
    where is_match`);
  if (skimmed.length === limit) return skimmed;
  return run(sql`
    with found as materialized (
      select ${keys.id} from ${keys} where ${keys.projectId} = ${language.projectId} and ${inKey}
      union
      select ${translations.keyId} from ${translations} where ${translations.languageId} = ${language.id} and ${inText}
    )
    select id from (select id from found order by id) candidate
    where exists (select ${matching} and ${keys.id} = candidate.id offset 0)`);
}

function namespaced(key: string): { namespace: string; name: string }[] {
  const colon = key.indexOf(':');
  return colon > 0 ? [{ namespace: key.slice(0, colon), name: key.slice(colon + 1) }] : [];
}

function isNamed(name: string): SQL {
  const isItsForm = sql`${keys.name} = ${name} || '_' || (${keys.plural} ->> 'category')`;
  return sql`(${keys.name} like ${containing(name)} and (${keys.name} = ${name} or ${isItsForm}))`;
}

function hasFinding(finding: NonNullable<TranslationFilter['finding']>): SQL | undefined {
  const field = z.enum(SEVERITIES).safeParse(finding).success ? 'severity' : 'rule';
  const sample = JSON.stringify([{ [field]: finding }]);
  return and(
    isNotNull(translations.findings),
    finding === 'any' ? undefined : sql`${translations.findings} @> ${sample}::text::jsonb`,
  );
}

function conditionOf(filter: TranslationFilter): SQL | undefined {
  const { key, namespace, state, finding } = filter;
  return and(
    (filter.deleted ? isNotNull : isNull)(keys.deletedAt),
    key
      ? or(
          isNamed(key),
          ...namespaced(key).map((it) => and(eq(keys.namespace, it.namespace), isNamed(it.name))),
        )
      : undefined,
    namespace === undefined ? undefined : eq(keys.namespace, namespace),
    state && eq(translations.state, state),
    finding && hasFinding(finding),
    filter.outdated ? isNotNull(translations.outdatedFrom) : undefined,
    filter.conflict ? hasConflict : undefined,
    filter.critical ? sql`${keys.isCritical}` : undefined,
  );
}
