import { normalizeLocale } from '@localens/engine/strings';
import { type SQL, sql } from 'drizzle-orm';

export interface MemoryScope {
  project: { id: string; organizationId: string };
  /** The one project that the caller may read, if it is confined to one. */
  confinedTo?: string | null | undefined;
  sourceLocale: string;
  targetLocale: string;
}

/** The `id` of each project that the caller may learn from, and its `language_id` for the target. */
export function projectsInScope({ project, confinedTo, sourceLocale, targetLocale }: MemoryScope): SQL {
  return sql`
    select projects.id, target.id as language_id
    from projects
    join languages origin on origin.project_id = projects.id and origin.is_source
    join languages target on target.project_id = projects.id and target.removed_at is null
    where projects.organization_id = ${project.organizationId}
      ${confinedTo ? sql`and projects.id = ${confinedTo}` : undefined}
      and lower(regexp_replace(origin.code, '[-_].*', '')) = ${normalizeLocale(sourceLocale).replace(/-.*/, '')}
      and lower(replace(target.code, '_', '-')) = ${normalizeLocale(targetLocale)}`;
}

/** For a row of `translations`: it is there, up to date and without an error. */
export const IS_SOUND = sql`translations.text <> '' and translations.outdated_from is null
  and not coalesce(translations.findings @> '[{"severity": "error"}]', false)`;
