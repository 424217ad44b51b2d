import { createHash } from 'node:crypto';
import { type ReviewResponse, reviewRequestSchema } from '@localens/engine/review';
import { and, eq, isNull } from 'drizzle-orm';
import type { Database } from '#db/client.ts';
import { languages } from '#db/schema/index.ts';
import { type Context, requireKnownActor } from '../../access/actor.ts';
import { parseInput } from '../../fields.ts';
import type { ReadBody } from '../../rest/readJsonBody.ts';
import { authorOf } from '../../store/withStore.ts';
import { type ReviewOrder, reviewText } from '../reviewer/reviewText.ts';
import { answerOnce } from './answerOnce.ts';
import { authorizeReview } from './authorizeReview.ts';
import { readLanguage } from './readLanguage.ts';

/** Two documents of the greatest length, even with each character escaped. */
const MAX_BODY_BYTES = 4 * 1024 * 1024;

const KINDS = { json: 'message', arb: 'message', markdown: 'markdown', md: 'markdown', mdx: 'mdx' } as const;

async function listLocales(db: Database, projectId: string): Promise<string[]> {
  const rows = await db
    .select({ code: languages.code })
    .from(languages)
    .where(and(eq(languages.projectId, projectId), isNull(languages.removedAt)));
  return rows.map(({ code }) => code);
}

export async function reviewRequest(
  context: Context,
  { readBody, idempotencyKey }: { readBody: ReadBody; idempotencyKey: string | null },
): Promise<ReviewResponse> {
  requireKnownActor(context);
  const body = await readBody(MAX_BODY_BYTES);
  const request = parseInput(reviewRequestSchema, body.json);
  const { organizationId, project } = await authorizeReview(context, request.project);
  const locales = project ? await listLocales(context.db, project.id) : [];
  const { authorId, authorName } = authorOf(context);
  const { originalText: source, key: name = '', keyContext, plural, isJson } = request;
  const order: ReviewOrder = {
    ...request,
    payer: { organizationId, projectId: project?.id, authorId, authorName },
    project,
    item: { kind: KINDS[request.sourceType], name, source, context: keyContext, plural, isJson },
    sourceLocale: readLanguage(request.sourceLang, locales),
    targetLocale: readLanguage(request.targetLang, locales),
  };
  if (!idempotencyKey) return reviewText(context, order);

  const identity = JSON.stringify([idempotencyKey, project?.id, body.digest]);
  const digest = createHash('sha256').update(identity).digest('hex');
  return answerOnce(context.db, { organizationId, digest }, (keep) =>
    reviewText(context, { ...order, save: keep }),
  );
}
