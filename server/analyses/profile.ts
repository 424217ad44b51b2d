import { eq } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { contextProfiles, projects } from '#db/schema/index.ts';

export const PROFILE_FIELDS = ['product', 'audience', 'tone', 'stack'] as const;
export const MAX_PROFILE_LENGTH = 2000;

export type ProfileField = (typeof PROFILE_FIELDS)[number];
export type Formality = 'formal' | 'informal';

/** What translators and models are told about a project. A text that nobody has filled is empty. */
export interface ContextProfile extends Record<ProfileField, string> {
  /** By locale or language. */
  formality: Record<string, Formality>;
}

export async function loadProfile(db: Database, projectId: string): Promise<ContextProfile> {
  const [row] = await db
    .select({ fields: contextProfiles.fields, settings: projects.qaSettings })
    .from(projects)
    .leftJoin(contextProfiles, eq(contextProfiles.projectId, projects.id))
    .where(eq(projects.id, projectId));
  const textOf = (field: ProfileField): string => row?.fields?.[field]?.value ?? '';
  return {
    product: textOf('product'),
    audience: textOf('audience'),
    tone: textOf('tone'),
    stack: textOf('stack'),
    formality: row?.settings.formality ?? {},
  };
}
