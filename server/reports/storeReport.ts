import type { FileGroup, ProjectLayout } from '@localens/engine/report/schema';
import { and, eq, isNull, sql } from 'drizzle-orm';
import { onlyRow } from '#db/onlyRow.ts';
import { findings, type PackageScore, projects, reports } from '#db/schema/index.ts';
import { storable } from '#db/storable.ts';
import { writeRows } from '#db/writeRows.ts';
import { watchReport } from '../alerts/watchReport.ts';
import { repositoryWebUrl } from '../repositories/repositoryWebUrl.ts';
import type { CoreServices } from '../services.ts';
import { countByRule, type FindingRow, prepareFindings, type Upload } from './prepareFindings.ts';
import { type ReportSummary, summaryColumns } from './reportSummary.ts';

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

function toStorableLayout({ locales, sources, configFile }: ProjectLayout): ProjectLayout {
  const toStorable = (group: FileGroup): FileGroup => ({ ...group, folder: storable(group.folder) });
  return {
    locales: locales.map(toStorable),
    sources: sources.map(toStorable),
    configFile: storable(configFile),
  };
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
    layout: upload.layout && toStorableLayout(upload.layout),
    createdAt: new Date(Math.min(claimedTime, Date.now())),
  };
}

/** Stores a report whole or not at all, and once however often it is sent. Its alerts are stored with it. */
export async function storeReport(
  services: CoreServices,
  origin: Origin,
  upload: Upload,
): Promise<{ id: string; duplicate: boolean }> {
  const rows = prepareFindings(upload.findings);
  const report = toReportRow(upload, rows);
  const { id, duplicate, alerts } = await services.db.transaction(async (transaction) => {
    // A retry that overtakes the first attempt waits here for its outcome.
    const stored = await transaction
      .insert(reports)
      .values({ ...report, ...origin })
      .onConflictDoUpdate({
        target: [reports.projectId, reports.uploadDigest],
        set: { uploadDigest: origin.uploadDigest },
      })
      // Postgres leaves xmax at 0 on a row that it inserted rather than updated.
      .returning({ ...summaryColumns, duplicate: sql<boolean>`xmax <> 0` })
      .then(onlyRow);
    if (stored.duplicate) return { ...stored, alerts: [] };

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
    // A report on a past commit is history, and no news.
    if (upload.createdAt) return { ...stored, alerts: [] };
    const news = { ...stored, projectId: origin.projectId };
    return { ...stored, alerts: await watchReport(services, transaction, news, upload.git?.pullRequest) };
  });
  for (const job of alerts) job.dispatch();
  return { id, duplicate };
}
