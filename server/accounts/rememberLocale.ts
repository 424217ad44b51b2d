import { and, eq, sql } from 'drizzle-orm';
import { users } from '#db/schema/index.ts';
import type { Locale } from '#i18n/locales.ts';
import { type Context, requireUser } from '../access/actor.ts';

/** For email that no request of theirs causes. */
export async function rememberLocale(context: Context, locale: Locale): Promise<void> {
  await context.db
    .update(users)
    .set({ locale })
    .where(and(eq(users.id, requireUser(context).id), sql`${users.locale} is distinct from ${locale}`));
}
