import { and, eq, isNotNull, isNull, type SQL, sql } from 'drizzle-orm';
import { keys, translations, verdicts } from '#db/schema/index.ts';
import type { ReviewRun } from './runSummary.ts';

// Conditions on a translation that is joined with its key.

function lacksVerdict(condition: SQL): SQL {
  return sql`not exists (
    select from ${verdicts}
    where ${verdicts.keyId} = ${translations.keyId} and ${verdicts.languageId} = ${translations.languageId}
      and ${verdicts.source} = ${keys.source} and (${condition}))`;
}

const judgedIt = eq(verdicts.text, translations.text);
/** A polish was scored when it was made. */
const wroteIt = sql`${verdicts.status} = 'accepted' and ${verdicts.polishedText} = ${translations.text}`;

/** A text whose suggestion someone has rejected is in no scope, so nobody pays to hear it again. */
export function isReviewable(scope: ReviewRun['scope']): SQL | undefined {
  return and(
    isNotNull(translations.text),
    isNull(keys.deletedAt),
    scope === 'machine' ? eq(translations.origin, 'machine') : undefined,
    lacksVerdict(
      scope === 'unreviewed'
        ? sql`${judgedIt} or (${wroteIt})`
        : sql`${judgedIt} and ${verdicts.status} = 'rejected'`,
    ),
  );
}
