import type { ProjectLayout } from '@localens/engine/report/schema';
import { sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { findings, keys } from '#db/schema/index.ts';

const MAX_FILES = 5000;
const LOCALE_FILE = /\.(?:json[c5]?|ya?ml|pot?|arb|xlf|xliff|xml|\w*strings\w*|properties|toml)$/;

function extensionsOf(files: string[]): string[] {
  return [...new Set(files.flatMap((file) => /\.([a-z\d]+)$/.exec(file)?.[1] ?? []))].toSorted();
}

/** For a project whose reports have no layout: from the files that its findings and its keys' usages name. */
export async function guessLayout(
  db: Database,
  projectId: string,
  reportId: string | undefined,
): Promise<ProjectLayout | undefined> {
  const rows = await db
    .selectDistinct({ file: sql<string>`jsonb_path_query(${keys.context}, '$.usages[*].file') #>> '{}'` })
    .from(keys)
    .where(sql`${keys.projectId} = ${projectId} and ${keys.deletedAt} is null`)
    .union(
      db
        .select({ file: findings.file })
        .from(findings)
        .where(sql`${findings.reportId} = ${reportId ?? null}`),
    )
    .limit(MAX_FILES);
  const files = rows.map(({ file }) => file).toSorted();
  const localeFiles = files.filter((file) => LOCALE_FILE.test(file));
  const extensions = extensionsOf(files.filter((file) => !LOCALE_FILE.test(file)));
  // A filter made from half the picture would let changes through unchecked.
  if (localeFiles.length === 0 || extensions.length === 0 || rows.length === MAX_FILES) return undefined;

  const byTopFolder = Map.groupBy(localeFiles, (file) => /^(?:\.\.\/)*[^/]+(?=\/)/.exec(file)?.[0] ?? '');
  return {
    locales: [...byTopFolder].map(([folder, own]) => ({ folder, extensions: extensionsOf(own) })),
    sources: [{ folder: '', extensions }],
  };
}
