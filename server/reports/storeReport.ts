import { and, eq, isNull, sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { findings, type PackageScore, projects, reports } from '#db/schema/index.ts';
import { writeRows } from '#db/writeRows.ts';
import { repositoryWebUrl } from '../repositories/repositoryWebUrl.ts';
import { countByRule, type FindingRow, prepareFindings, storable, type Upload } from './prepareFindings.ts';
import type { ReportSummary } from './reportSummary.ts';

const USUAL_DEFAULT_BRANCHES = new Set(['main', 'master', 'trunk']);

interface Origin {
  projectId: string;
  source: ReportSummary['source'];
  uploadDigest: string;
}

function toPackageScores({ packages = [] }: Upload, rows: FindingRow[]): PackageScore[] {
  const rowsByPackage = Map.groupBy(rows, (row) => row.package);
  return packages.map(
    ({ path, name, library, score, summary: { errors, warnings, infos, keys, locales } }) => ({
      path: storable(path),
      name: storable(name) ?? null,
      library: storable(library) ?? null,
      score: score.total,
      passed: score.passed,
      categories: score.categories,
      errors,
      warnings,
      infos,
      keys,
      locales,
      rules: countByRule(rowsByPackage.get(storable(path)) ?? []),
    }),
  );
}

function toReportRow(upload: Upload, rows: FindingRow[]): Omit<typeof reports.$inferInsert, keyof Origin> {
  const { score, summary, git } = upload;
  const claimedTime = upload.createdAt ? Math.max(Date.parse(upload.createdAt), 0) : Infinity;
  return {
    ...summary,
    score: score.total,
    passed: score.passed,
    threshold: score.threshold,
    categories: score.categories,
    sourceLocale: storable(summary.sourceLocale),
    library: storable(upload.library),
    languages: upload.languages.map((language) => ({ ...language, locale: storable(language.locale) })),
    rules: countByRule(rows),
    packages: toPackageScores(upload, rows),
    branch: storable(git?.branch),
    commit: storable(git?.commit),
    repositoryUrl: repositoryWebUrl(git?.remoteUrl ?? ''),
    directory: storable(git?.directory),
    createdAt: new Date(Math.min(claimedTime, Date.now())),
  };
}

/** Stores a report whole or not at all, and once however often it is sent. */
export function storeReport(
  db: Database,
  origin: Origin,
  upload: Upload,
): Promise<{ id: string; duplicate: boolean }> {
  const rows = prepareFindings(upload.findings);
  const report = toReportRow(upload, rows);
  return db.transaction(async (transaction) => {
    // A retry that overtakes the first attempt waits here for its outcome.
    const [stored] = await transaction
      .insert(reports)
      .values({ ...report, ...origin })
      .onConflictDoUpdate({
        target: [reports.projectId, reports.uploadDigest],
        set: { uploadDigest: origin.uploadDigest },
      })
      // Postgres leaves xmax at 0 on a row that it inserted rather than updated.
      .returning({ id: reports.id, duplicate: sql<boolean>`xmax <> 0` });
    if (!stored) throw new Error('Postgres returned no row for an upsert.');
    if (stored.duplicate) return stored;

    await writeRows(
      transaction,
      findings,
      rows.map((row) => ({ ...row, reportId: stored.id })),
    );
    if (report.branch && USUAL_DEFAULT_BRANCHES.has(report.branch)) {
      await transaction
        .update(projects)
        .set({ defaultBranch: report.branch })
        .where(and(eq(projects.id, origin.projectId), isNull(projects.defaultBranch)));
    }
    return stored;
  });
}
