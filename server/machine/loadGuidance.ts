import { type CompiledGlossary, compileGlossary, mergeTerms } from '@localens/engine/glossary';
import { formalityOf, type QaSettings } from '@localens/engine/qa';
import type { Languages } from '@localens/engine/translate';
import type { Overrides } from '@localens/engine/translate/protocol';
import type { Database } from '#db/client.ts';
import type { projects } from '#db/schema/index.ts';
import { type Formality, loadProfile } from '../analyses/profile.ts';
import { loadCachedGlossary } from '../glossary/loadCachedGlossary.ts';

export type Project = Pick<
  typeof projects.$inferSelect,
  'id' | 'organizationId' | 'dialect' | 'qaSettings' | 'glossaryStamp'
>;

/** What an engine is told about the product. A text that nobody has given is empty. */
export interface Brief {
  product: string;
  audience: string;
  tone: string;
  formality: Formality | undefined;
}

export interface Guidance {
  brief: Brief;
  glossary: CompiledGlossary | undefined;
  settings: QaSettings;
}

function joinTexts(...texts: (string | undefined)[]): string {
  return [...new Set(texts.map((text) => text?.trim()).filter(Boolean))].join('\n');
}

/** The project's profile, glossary and settings, with what a request adds to them. */
export async function loadGuidance(
  db: Database,
  project: Project,
  { sourceLocale, targetLocale }: Languages,
  overrides: Overrides = {},
): Promise<Guidance> {
  const [profile, stored] = await Promise.all([
    loadProfile(db, project.id),
    loadCachedGlossary(db, project, sourceLocale),
  ]);
  const formality =
    formalityOf(targetLocale, { formality: overrides.formality }) ??
    formalityOf(targetLocale, { formality: profile.formality });
  return {
    brief: {
      product: joinTexts(profile.product, overrides.context),
      audience: profile.audience,
      tone: joinTexts(profile.tone, overrides.tone),
      formality,
    },
    glossary: overrides.glossary?.length
      ? compileGlossary(mergeTerms([...(stored?.terms ?? []), ...overrides.glossary]), sourceLocale)
      : stored?.compiled,
    settings: { ...project.qaSettings, formality: formality && { [targetLocale]: formality } },
  };
}
