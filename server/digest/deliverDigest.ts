import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { digestMailings, digestSubscriptions, members, organizations, users } from '#db/schema/index.ts';
import { DEFAULT_LOCALE, knownLocale } from '#i18n/locales.ts';
import { HOUR_MILLISECONDS } from '../days.ts';
import { sendMail } from '../providers/smtp.ts';
import type { CoreServices } from '../services.ts';
import { printHtml } from './email/printHtml.ts';
import { printText } from './email/printText.ts';
import { wordDigest } from './email/wordDigest.ts';
import { periodOfWeek, sevenDaysBefore } from './period.ts';
import { readChanges } from './readChanges.ts';
import { belongsTo, readerSchema } from './Reader.ts';
import { unsubscribeToken } from './unsubscribeToken.ts';

/** Without a week, it is a test. */
const digestJob = z.object({ digest: readerSchema, week: z.iso.date().nullable() });
export type DigestJob = z.infer<typeof digestJob>;

const RETRY_MILLISECONDS = 6 * HOUR_MILLISECONDS;

export function isDigestJob(payload: unknown): payload is DigestJob {
  return digestJob.safeParse(payload).success;
}

/** Composed only now, so that someone who has just left or unsubscribed gets none. */
export async function deliverDigest(
  { db, config, secret }: CoreServices,
  jobId: string,
  { digest: reader, week }: DigestJob,
): Promise<void> {
  if (!config.smtp) throw new Error('SMTP_URL is no longer set.');
  const [member] = await db
    .select({
      email: users.email,
      locale: users.locale,
      organization: { slug: organizations.slug, name: organizations.name },
      subscribedAt: digestSubscriptions.createdAt,
    })
    .from(members)
    .innerJoin(users, eq(users.id, members.userId))
    .innerJoin(organizations, eq(organizations.id, members.organizationId))
    .leftJoin(digestSubscriptions, belongsTo(digestSubscriptions, reader))
    .where(belongsTo(members, reader));
  const isTest = week === null;
  if (!member || !(isTest || member.subscribedAt)) return;

  const period = isTest ? sevenDaysBefore(new Date()) : periodOfWeek(week);
  const projects = await readChanges(db, reader.organizationId, period);
  if (!isTest && projects.every(({ isQuiet }) => isQuiet)) return;

  const token = unsubscribeToken(secret, reader);
  const locale = knownLocale(member.locale) ?? DEFAULT_LOCALE;
  const { publicUrl } = config;
  const words = wordDigest({
    organization: member.organization,
    projects,
    period,
    locale,
    isTest,
    publicUrl,
    token,
  });
  await sendMail(config.smtp, {
    id: jobId,
    to: member.email,
    subject: words.subject,
    text: printText(words),
    html: printHtml(words),
    headers: {
      // Folded, the address would start on the second line, which some providers misread.
      'List-Unsubscribe': { prepared: true, value: `<${publicUrl}/api/unsubscribe/${token}>` },
      'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
      // Keeps out-of-office replies away.
      'Auto-Submitted': 'auto-generated',
    },
  });
}

/** A job's attempts last minutes, and a mail server may be down for longer. */
export async function postponeDigest(
  { db }: CoreServices,
  { digest: reader, week }: DigestJob,
): Promise<void> {
  if (week === null) return;
  await db
    .update(digestMailings)
    .set({ retryAt: new Date(Date.now() + RETRY_MILLISECONDS) })
    .where(and(belongsTo(digestMailings, reader), eq(digestMailings.week, week)));
}
