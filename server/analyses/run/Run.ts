import { randomUUID } from 'node:crypto';
import { and, eq, isNull, type SQL, sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { analyses, contextSources, projects } from '#db/schema/index.ts';
import { storable } from '../../reports/prepareFindings.ts';
import type { CoreServices } from '../../services.ts';
import type { Analysis, Phase } from '../analysisSummary.ts';
import type { Source } from '../findSource.ts';

const SYNC_MILLISECONDS = 300;

type Changes = Partial<typeof analyses.$inferInsert>;

interface Progress extends Pick<Changes, 'pagesRead' | 'pagesExpected'> {
  phase: Phase;
  url?: string;
}

interface Subject {
  analysis: Analysis;
  source: Source;
  organizationId: string;
}

/**
 * One worker's turn at an analysis. Progress goes out through the analysis's row, and a cancel comes in the same
 * way, so that both work across processes.
 */
export class Run {
  readonly services: CoreServices;
  /** As it was when this turn began. */
  readonly analysis: Analysis;
  readonly source: Source;
  readonly organizationId: string;
  /** Aborts when nothing more may be done: the worker stops, another has taken over, or the source is gone. */
  readonly abandoned: AbortSignal;
  /** Aborts then too, and on a cancel, after which what was read is still put to use. */
  readonly signal: AbortSignal;
  readonly #stopping: AbortSignal;
  readonly #lost = new AbortController();
  readonly #cancelled = new AbortController();
  readonly #isOurs: SQL | undefined;
  #progress: Changes = {};
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;

  private constructor(services: CoreServices, subject: Subject, runId: string, stopping: AbortSignal) {
    this.services = services;
    this.analysis = subject.analysis;
    this.source = subject.source;
    this.organizationId = subject.organizationId;
    this.abandoned = AbortSignal.any([stopping, this.#lost.signal]);
    this.signal = AbortSignal.any([this.abandoned, this.#cancelled.signal]);
    this.#stopping = stopping;
    this.#isOurs = and(
      eq(analyses.id, this.analysis.id),
      eq(analyses.runId, runId),
      isNull(analyses.finishedAt),
    );
    if (this.analysis.isCancelling) this.#cancelled.abort();
    this.#syncSoon();
  }

  /** Gives nothing if the analysis has ended or is gone. */
  static async claim(services: CoreServices, id: string, stopping: AbortSignal): Promise<Run | undefined> {
    const runId = randomUUID();
    const [analysis] = await services.db
      .update(analyses)
      .set({ runId, status: 'running', startedAt: sql`coalesce(${analyses.startedAt}, now())` })
      .where(and(eq(analyses.id, id), isNull(analyses.finishedAt)))
      .returning();
    if (!analysis) return undefined;
    const [owners] = await services.db
      .select({ source: contextSources, organizationId: projects.organizationId })
      .from(contextSources)
      .innerJoin(projects, eq(projects.id, contextSources.projectId))
      .where(eq(contextSources.id, analysis.sourceId));
    return owners && new Run(services, { analysis, ...owners }, runId, stopping);
  }

  get isCancelled(): boolean {
    return this.#cancelled.signal.aborted;
  }

  get isLost(): boolean {
    return this.#lost.signal.aborted;
  }

  /** Whether another worker will go on with what this one leaves. */
  get isHandingOver(): boolean {
    return this.#stopping.aborted && !this.isLost && !this.isCancelled;
  }

  report({ url, ...progress }: Progress): void {
    this.#progress = { ...progress, currentUrl: storable(url) ?? null };
  }

  /** Throws if the analysis is no longer this worker's, which undoes the transaction that it is part of. */
  async update(changes: Changes, db: Database = this.services.db): Promise<void> {
    const [row] = await db
      .update(analyses)
      .set(changes)
      .where(this.#isOurs)
      .returning({ isCancelling: analyses.isCancelling });
    this.#notice(row);
    this.#lost.signal.throwIfAborted();
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#timer);
  }

  #notice(row: { isCancelling: boolean } | undefined): void {
    if (!row) this.#lost.abort();
    else if (row.isCancelling) this.#cancelled.abort();
  }

  async #sync(): Promise<void> {
    const progress = this.#progress;
    this.#progress = {};
    if (progress.phase) return this.update(progress);
    const { db } = this.services;
    this.#notice(
      (await db.select({ isCancelling: analyses.isCancelling }).from(analyses).where(this.#isOurs))[0],
    );
  }

  #syncSoon(): void {
    if (this.#isClosed || this.isLost) return;
    this.#timer = setTimeout(() => {
      this.#sync()
        .catch((err) => this.abandoned.aborted || this.services.log.warn({ err }, 'Could not save progress'))
        .finally(() => this.#syncSoon());
    }, SYNC_MILLISECONDS);
  }
}
