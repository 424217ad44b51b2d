import type { QaFinding } from '@localens/engine/qa';
import type { KeyContext, PluralForm, TranslationState, UiRole } from '@localens/engine/strings';
import { and, eq, type SQL, sql } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { keys, translations } from '#db/schema/index.ts';
import { AppError } from '../errors.ts';
import type { Language, Origin, Translation } from '../store/rows.ts';

/** One key in one language, with all that a checker needs. */
export interface TranslationRow {
  keyId: number;
  namespace: string;
  name: string;
  source: string;
  isJson: boolean;
  plural: PluralForm | null;
  /** Without its usages, which come with the details. */
  context: KeyContext;
  role: UiRole | null;
  isCritical: boolean;
  isDeleted: boolean;
  text: string | null;
  state: TranslationState;
  /** Pass it back when saving or reviewing, so that nobody acts on a text that they have not seen. */
  version: number;
  /** The source text that an outdated translation was written for. */
  outdatedFrom: string | null;
  origin: Origin | null;
  engine: Translation['engine'];
  approverIds: string[];
  findings: QaFinding[];
  dismissed: QaFinding[];
  updatedAt: Date | null;
  hasConflict: boolean;
  comments: number;
}

export const hasConflict = sql<boolean>`exists (
  select from conflicts where conflicts.key_id = translations.key_id and conflicts.language_id = translations.language_id)`;

const ROW_COLUMNS = {
  keyId: keys.id,
  namespace: keys.namespace,
  name: keys.name,
  source: keys.source,
  isJson: keys.isJson,
  plural: keys.plural,
  context: sql<KeyContext>`${keys.context} - 'usages'`,
  role: sql<UiRole | null>`jsonb_path_query_first(${keys.context}, '$.usages[*].role') #>> '{}'`,
  isCritical: keys.isCritical,
  isDeleted: sql<boolean>`${keys.deletedAt} is not null`,
  text: translations.text,
  state: translations.state,
  version: translations.version,
  outdatedFrom: translations.outdatedFrom,
  origin: translations.origin,
  engine: translations.engine,
  approverIds: translations.approverIds,
  findings: sql<QaFinding[]>`coalesce(${translations.findings}, '[]')`,
  dismissed: sql<QaFinding[]>`coalesce(${translations.dismissed}, '[]')`,
  updatedAt: translations.updatedAt,
  hasConflict,
  comments: sql<number>`(select count(*)::int from comments where comments.key_id = translations.key_id)`,
};

/** In the order of the keys. */
export function selectRows(db: Database, language: Language, condition: SQL): Promise<TranslationRow[]> {
  return db
    .select(ROW_COLUMNS)
    .from(translations)
    .innerJoin(keys, eq(keys.id, translations.keyId))
    .where(and(eq(translations.languageId, language.id), condition))
    .orderBy(translations.keyId);
}

export async function selectRow(db: Database, language: Language, keyId: number): Promise<TranslationRow> {
  const [row] = await selectRows(db, language, eq(translations.keyId, keyId));
  if (row) return row;
  throw new AppError('not_found', `${language.code} has no use for this plural form.`);
}
