import { displayNameOf } from '@localens/engine/strings';
import { and, desc, eq, isNotNull, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { keys, languages, machineRuns, machineRunStrings } from '#db/schema/index.ts';
import type { Context } from '../../access/actor.ts';
import { authorizeProject } from '../../access/authorize.ts';
import { AppError } from '../../errors.ts';
import { type Page, pageSizeField, projectRef, serialCursorField, toPage } from '../../fields.ts';
import { type MachineRun, type RunSummary, runSummary } from './runSummary.ts';

// The time and id of the last run on the page before.
const CURSOR = /^\d{1,13}_[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/;

export const runRef = projectRef.extend({ machineRun: z.uuid() });
export type RunRef = z.infer<typeof runRef>;

export const listRunsInput = projectRef.extend({
  cursor: z.string().regex(CURSOR, 'Pass the nextCursor of the page before.').nullish(),
  limit: pageSizeField(20),
});
export const listFailuresInput = runRef.extend({ cursor: serialCursorField, limit: pageSizeField(50) });

export const failedString = z.object({
  keyId: z.int(),
  key: z.string(),
  language: z.string(),
  source: z.string(),
  problems: z.array(z.string()),
});

export async function findRun(db: Database, projectId: string, id: string): Promise<MachineRun> {
  const [run] = await db
    .select()
    .from(machineRuns)
    .where(and(eq(machineRuns.projectId, projectId), eq(machineRuns.id, id)));
  if (run) return run;
  throw new AppError('not_found', 'This project has no such run. Check the id against its list of runs.');
}

export async function getRun(context: Context, input: RunRef): Promise<RunSummary> {
  const { project } = await authorizeProject(context, input, 'project.read');
  return runSummary.parse(await findRun(context.db, project.id, input.machineRun));
}

export async function listRuns(
  context: Context,
  input: z.infer<typeof listRunsInput>,
): Promise<Page<RunSummary>> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const [time, id] = input.cursor?.split('_') ?? [];
  const rows = await context.db
    .select()
    .from(machineRuns)
    .where(
      and(
        eq(machineRuns.projectId, project.id),
        eq(machineRuns.isListed, true),
        id
          ? sql`(${machineRuns.createdAt}, ${machineRuns.id}) < (${new Date(Number(time)).toISOString()}::timestamptz, ${id}::uuid)`
          : undefined,
      ),
    )
    .orderBy(desc(machineRuns.createdAt), desc(machineRuns.id))
    .limit(input.limit + 1);
  const summaries = rows.map((run) => runSummary.parse(run));
  return toPage(summaries, input.limit, (last) => `${last.createdAt.getTime()}_${last.id}`);
}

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
