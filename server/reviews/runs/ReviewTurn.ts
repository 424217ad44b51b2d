import { randomUUID } from 'node:crypto';
import { and, eq, isNull, type SQL, sql } from 'drizzle-orm';
import type { PgUpdateSetSource } from 'drizzle-orm/pg-core';
import type { Database } from '#db/client.ts';
import { reviewRuns } from '#db/schema/index.ts';
import { Turn } from '../../jobs/Turn.ts';
import type { CoreServices } from '../../services.ts';
import type { ReviewRun } from './runSummary.ts';

type Counter = 'reviewed' | 'skipped' | 'failed' | 'suggestions' | 'scoreSum' | 'credits';

const STANDING = { isCancelling: reviewRuns.isCancelling };

/** One worker's turn at a run. */
export class ReviewTurn extends Turn {
  readonly services: CoreServices;
  /** As it was when this turn began. */
  readonly run: ReviewRun;
  readonly #isOurs: SQL | undefined;

  private constructor(services: CoreServices, run: ReviewRun, turnId: string, stopping: AbortSignal) {
    super(stopping);
    this.services = services;
    this.run = run;
    this.#isOurs = and(
      eq(reviewRuns.id, run.id),
      eq(reviewRuns.turnId, turnId),
      isNull(reviewRuns.finishedAt),
    );
    this.notice(run);
    this.watch(
      async () => (await services.db.select(STANDING).from(reviewRuns).where(this.#isOurs))[0],
      services.log,
    );
  }

  /** Gives nothing if the run has ended, is gone, or was resumed and waits for a slot again. */
  static async claim(
    services: CoreServices,
    id: string,
    stopping: AbortSignal,
  ): Promise<ReviewTurn | undefined> {
    const turnId = randomUUID();
    const [run] = await services.db
      .update(reviewRuns)
      .set({ turnId, status: 'running', touchedAt: new Date() })
      .where(and(eq(reviewRuns.id, id), eq(reviewRuns.isAdmitted, true), isNull(reviewRuns.finishedAt)))
      .returning();
    return run && new ReviewTurn(services, run, turnId, stopping);
  }

  /** Throws if the run is no longer this worker's, which undoes the transaction. */
  async update(transaction: Database, changes: PgUpdateSetSource<typeof reviewRuns>): Promise<void> {
    const [row] = await transaction
      .update(reviewRuns)
      .set({ ...changes, touchedAt: new Date() })
      .where(this.#isOurs)
      .returning(STANDING);
    this.confirm(row);
  }

  count(transaction: Database, amounts: Partial<Record<Counter, number>>): Promise<void> {
    const sums = Object.entries(amounts).map(([name, amount]) => [
      name,
      sql`${reviewRuns[name as Counter]} + ${amount}`,
    ]);
    return this.update(transaction, Object.fromEntries(sums));
  }
}
