import { and, desc, eq, type SQL } from 'drizzle-orm';
import type { PgTable } from 'drizzle-orm/pg-core';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import type { machineRuns, reviewRuns } from '#db/schema/index.ts';
import type { Context } from '../access/actor.ts';
import { authorizeProject, type ProjectAccess } from '../access/authorize.ts';
import type { Permission } from '../access/roles.ts';
import { AppError } from '../errors.ts';
import { type Page, pageSizeField, projectRef, type ProjectRef, toPage } from '../fields.ts';
import { isPastCursor, timeCursorField, timeCursorOf } from '../timeCursor.ts';

export const listRunsInput = projectRef.extend({
  cursor: timeCursorField,
  limit: pageSizeField(20),
});

type RunTable = typeof machineRuns | typeof reviewRuns;

interface RunKind<Table extends RunTable, Field extends string, Summary> {
  table: Table;
  /** What messages call one. */
  noun: string;
  /** The input that has a run's id. */
  field: Field;
  isListed?: SQL;
  summarize(run: Table['$inferSelect']): Summary;
  cancelling: Permission;
  cancel(context: Context, project: ProjectAccess['project'], run: Table['$inferSelect']): Promise<void>;
}

interface RunVerbs<Run, Field extends string, Summary> {
  findRun(db: Database, projectId: string, id: string): Promise<Run>;
  getRun(context: Context, input: ProjectRef & Record<Field, string>): Promise<Summary>;
  /** Newest first. */
  listRuns(context: Context, input: z.infer<typeof listRunsInput>): Promise<Page<Summary>>;
  cancelRun(context: Context, input: ProjectRef & Record<Field, string>): Promise<Summary>;
}

/** The verbs that every kind of a project's runs has. */
export function createRunVerbs<
  Table extends RunTable,
  Field extends string,
  Summary extends { id: string; createdAt: Date },
>(kind: RunKind<Table, Field, Summary>): RunVerbs<Table['$inferSelect'], Field, Summary> {
  const { table, noun, field, summarize } = kind;

  function select(db: Database, projectId: string, where: SQL | undefined, limit: number) {
    return db
      .select()
      .from(table as PgTable)
      .where(and(eq(table.projectId, projectId), where))
      .orderBy(desc(table.createdAt), desc(table.id))
      .limit(limit) as unknown as Promise<Table['$inferSelect'][]>;
  }

  async function findRun(db: Database, projectId: string, id: string): Promise<Table['$inferSelect']> {
    const [run] = await select(db, projectId, eq(table.id, id), 1);
    if (run) return run;
    throw new AppError(
      'not_found',
      `This project has no such ${noun}. Check the id against its list of ${noun}s.`,
    );
  }

  return {
    findRun,
    async getRun(context, input) {
      const { project } = await authorizeProject(context, input, 'project.read');
      return summarize(await findRun(context.db, project.id, input[field]));
    },
    async listRuns(context, input) {
      const { project } = await authorizeProject(context, input, 'project.read');
      const isOlder = isPastCursor(input.cursor, table.createdAt, table.id);
      const runs = await select(context.db, project.id, and(kind.isListed, isOlder), input.limit + 1);
      return toPage(runs.map(summarize), input.limit, (last) => timeCursorOf(last.createdAt, last.id));
    },
    async cancelRun(context, input) {
      const { project } = await authorizeProject(context, input, kind.cancelling);
      await kind.cancel(context, project, await findRun(context.db, project.id, input[field]));
      return summarize(await findRun(context.db, project.id, input[field]));
    },
  };
}
