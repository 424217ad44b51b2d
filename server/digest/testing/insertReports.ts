import { randomUUID } from 'node:crypto';
import type { Database } from '#db/client.ts';
import { projects, reports } from '#db/schema/index.ts';

type Report = Partial<typeof reports.$inferInsert> & { score: number };

const USUAL = {
  source: 'localens' as const,
  threshold: 80,
  categories: { coverage: 100, quality: 100, structure: 100, code: null },
  errors: 0,
  warnings: 0,
  infos: 0,
  files: 1,
  keys: 1,
  locales: 2,
  languages: [],
  rules: [],
  branch: 'main',
};

/** Creates a project for each entry, with its reports. The default branch is `main`. */
export async function insertReports(
  db: Database,
  organizationId: string,
  entries: { slug: string; name?: string; defaultBranch?: string | null; reports: Report[] }[],
): Promise<void> {
  const made = entries.map((entry) => ({
    id: randomUUID(),
    name: entry.slug,
    defaultBranch: 'main',
    ...entry,
  }));
  await db.insert(projects).values(made.map((project) => ({ ...project, organizationId })));
  await db.insert(reports).values(
    made.flatMap((project) =>
      project.reports.map((report) => ({
        ...USUAL,
        passed: report.score >= USUAL.threshold && !report.errors,
        projectId: project.id,
        uploadDigest: randomUUID(),
        ...report,
      })),
    ),
  );
}
