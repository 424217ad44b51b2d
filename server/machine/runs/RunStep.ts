import { and, eq, isNull, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '#db/client.ts';
import { machineRuns, projects } from '#db/schema/index.ts';
import { type RecordedJob, recordJob } from '../../jobs/recordJob.ts';
import { Turn } from '../../jobs/Turn.ts';
import type { CoreServices } from '../../services.ts';
import type { Store } from '../../store/withStore.ts';
import { endRun } from './runSlots.ts';
import type { MachineRun, RunFailure } from './runSummary.ts';

const payloadSchema = z.object({ runId: z.uuid(), step: z.int() });

function isAt({ id, step }: Pick<MachineRun, 'id' | 'step'>): SQL | undefined {
  return and(eq(machineRuns.id, id), eq(machineRuns.step, step), isNull(machineRuns.finishedAt));
}

/** One job of a run. A cancel ends the run in its row, so to the job it is a run that was lost. */
export class RunStep extends Turn {
  readonly services: CoreServices;
  /** As it was when this step began. */
  readonly run: MachineRun;
  readonly project: Store['project'];

  private constructor(
    services: CoreServices,
    run: MachineRun,
    project: Store['project'],
    stopping: AbortSignal,
  ) {
    super(stopping);
    this.services = services;
    this.run = run;
    this.project = project;
    this.watch(
      async () => ((await services.db.$count(machineRuns, isAt(run))) ? { isCancelling: false } : undefined),
      services.log,
    );
  }

  /** Gives nothing if the run has ended, is gone or is past this step. */
  static async claim(
    services: CoreServices,
    payload: unknown,
    stopping: AbortSignal,
  ): Promise<RunStep | undefined> {
    const { db } = services;
    const { runId: id, step } = payloadSchema.parse(payload);
    const [run] = await db
      .update(machineRuns)
      .set({ status: 'running' })
      .where(isAt({ id, step }))
      .returning();
    if (!run) return undefined;
    const [project] = await db.select().from(projects).where(eq(projects.id, run.projectId));
    return project && new RunStep(services, run, project, stopping);
  }

  /** Records the next step's job. Throws if the run is no longer at this one, which undoes the transaction. */
  async advance(transaction: Database, changes: Partial<MachineRun> = {}): Promise<RecordedJob> {
    this.close();
    const step = this.run.step + 1;
    const [updated] = await transaction
      .update(machineRuns)
      .set({ ...changes, step })
      .where(isAt(this.run))
      .returning({ id: machineRuns.id });
    this.confirm(updated && { isCancelling: false });
    return recordJob(this.services, transaction, {
      queue: 'translate',
      payload: { runId: this.run.id, step },
    });
  }

  end(failure?: RunFailure): Promise<void> {
    const { organizationId } = this.project;
    return endRun(
      this.services,
      { ...this.run, organizationId },
      { status: failure ? 'failed' : 'done', failure },
    );
  }
}
