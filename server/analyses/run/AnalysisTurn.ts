import { randomUUID } from 'node:crypto';
import { and, eq, isNull, type SQL, sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { analyses, contextSources, projects } from '#db/schema/index.ts';
import { storable } from '#db/storable.ts';
import { type Standing, Turn } from '../../jobs/Turn.ts';
import type { CoreServices } from '../../services.ts';
import type { Analysis, Phase } from '../analysisSummary.ts';
import type { Source } from '../findSource.ts';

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

/** One worker's turn at an analysis. Progress goes out through the analysis's row. */
export class AnalysisTurn extends Turn {
  readonly services: CoreServices;
  /** As it was when this turn began. */
  readonly analysis: Analysis;
  readonly source: Source;
  readonly organizationId: string;
  readonly #isOurs: SQL | undefined;
  #progress: Changes = {};

  private constructor(services: CoreServices, subject: Subject, runId: string, stopping: AbortSignal) {
    super(stopping);
    this.services = services;
    this.analysis = subject.analysis;
    this.source = subject.source;
    this.organizationId = subject.organizationId;
    this.#isOurs = and(
      eq(analyses.id, this.analysis.id),
      eq(analyses.runId, runId),
      isNull(analyses.finishedAt),
    );
    this.notice(this.analysis);
    this.watch(() => this.#sync(), services.log);
  }

  /** Gives nothing if the analysis has ended or is gone. */
  static async claim(
    services: CoreServices,
    id: string,
    stopping: AbortSignal,
  ): Promise<AnalysisTurn | undefined> {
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
    return owners && new AnalysisTurn(services, { analysis, ...owners }, runId, stopping);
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
    this.confirm(row);
  }

  async #sync(): Promise<Standing> {
    const progress = this.#progress;
    this.#progress = {};
    if (progress.phase) await this.update(progress);
    const { db } = this.services;
    return (await db.select({ isCancelling: analyses.isCancelling }).from(analyses).where(this.#isOurs))[0];
  }
}
