import { displayNameOf } from '@localens/engine/strings';
import { and, eq, isNotNull } from 'drizzle-orm';
import { z } from 'zod';
import { keys, languages, machineRunStrings } from '#db/schema/index.ts';
import type { Context } from '../../access/actor.ts';
import { type Page, pageSizeField, serialCursorField, toPage } from '../../fields.ts';
import { getRun, runRef } from './runVerbs.ts';

export const listFailuresInput = runRef.extend({ cursor: serialCursorField, limit: pageSizeField(50) });

export const failedString = z.object({
  keyId: z.int(),
  key: z.string(),
  language: z.string(),
  source: z.string(),
  problems: z.array(z.string()),
});

export async function listFailures(
  context: Context,
  input: z.infer<typeof listFailuresInput>,
): Promise<Page<z.infer<typeof failedString>>> {
  const { id } = await getRun(context, input);
  const { runId, languageId, keyId, problems } = machineRunStrings;
  const offset = Number(input.cursor ?? 0);
  const rows = await context.db
    .select({ key: keys, language: languages.code, problems })
    .from(machineRunStrings)
    .innerJoin(keys, eq(keys.id, keyId))
    .innerJoin(languages, eq(languages.id, languageId))
    .where(and(eq(runId, id), isNotNull(problems)))
    .orderBy(languageId, keyId)
    .offset(offset)
    .limit(input.limit + 1);
  const failures = rows.map(({ key, ...row }) => ({
    keyId: key.id,
    key: displayNameOf(key),
    language: row.language,
    source: key.source,
    problems: row.problems ?? [],
  }));
  return toPage(failures, input.limit, () => offset + input.limit);
}
