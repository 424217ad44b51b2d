import { normalizeLocale } from '@localens/engine/strings';
import { and, eq, isNull } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { languages } from '#db/schema/index.ts';
import { AppError } from '../errors.ts';
import type { Language } from './rows.ts';

/** Those that are not removed: the source, then the others by code. */
export async function loadLanguages(db: Database, projectId: string): Promise<Language[]> {
  const found = await db
    .select()
    .from(languages)
    .where(and(eq(languages.projectId, projectId), isNull(languages.removedAt)));
  return found.toSorted(
    (a, b) => Number(b.isSource) - Number(a.isSource) || a.code.localeCompare(b.code, 'en'),
  );
}

/** However the code is spelled, and removed or not. */
export function matchLanguage(among: readonly Language[], code: string): Language | undefined {
  return among.find((language) => normalizeLocale(language.code) === normalizeLocale(code));
}

export function requireLanguage(among: readonly Language[], code: string): Language {
  const language = matchLanguage(among, code);
  if (language && !language.removedAt) return language;
  throw new AppError('not_found', `The project has no language ${code}. Add it in the project's settings.`);
}

export function requireSourceLanguage(among: readonly Language[]): Language {
  const source = among.find(({ isSource }) => isSource);
  if (source) return source;
  throw new AppError(
    'no_source_language',
    'The project has no source language. Push, import or add one first.',
  );
}
