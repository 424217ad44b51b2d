import { QA_RULES } from '@localens/engine/qa';
import { SEVERITIES } from '@localens/engine/report';
import { MAX_SEGMENT_LENGTH, TRANSLATION_STATES } from '@localens/engine/strings';
import { isStorable, namespaceField } from '@localens/engine/strings/protocol';
import { and, eq, isNotNull, isNull, or, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { containing } from '#db/conditions.ts';
import { keys, translations } from '#db/schema/index.ts';
import { flagField, searchField } from '../fields.ts';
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
  machine: flagField.optional().describe('Only texts that a machine made and nobody has edited.'),
  conflict: flagField.optional(),
  critical: flagField.optional(),
  deleted: flagField.optional().describe('List the deleted keys instead.'),
});
export type TranslationFilter = z.infer<typeof translationFilter>;

/** The other reading of `common:save`, which is how findings name a key. */
export function namespaced(key: string): { namespace: string; name: string }[] {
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

/** All of it but the search. */
export function conditionOf(filter: TranslationFilter): SQL | undefined {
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
    filter.machine ? sql`${translations.origin} = 'machine'` : undefined,
    filter.conflict ? hasConflict : undefined,
    filter.critical ? sql`${keys.isCritical}` : undefined,
  );
}
