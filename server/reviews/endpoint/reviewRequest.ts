import { type ReviewResponse, reviewRequestSchema } from '@localens/engine/review';
import { type Context, requireKnownActor } from '../../access/actor.ts';
import { parseInput } from '../../fields.ts';
import { hashJson } from '../../hashJson.ts';
import type { ReadBody } from '../../rest/readJsonBody.ts';
import { loadLanguages } from '../../store/findLanguage.ts';
import { authorOf } from '../../store/withStore.ts';
import { type ReviewOrder, reviewText } from '../reviewer/reviewText.ts';
import { answerOnce } from './answerOnce.ts';
import { authorizeReview } from './authorizeReview.ts';
import { readLanguage } from './readLanguage.ts';

/** Two documents of the greatest length, even with each character escaped. */
const MAX_BODY_BYTES = 4 * 1024 * 1024;

const KINDS = { json: 'message', arb: 'message', markdown: 'markdown', md: 'markdown', mdx: 'mdx' } as const;

export async function reviewRequest(
  context: Context,
  { readBody, idempotencyKey }: { readBody: ReadBody; idempotencyKey: string | null },
): Promise<ReviewResponse> {
  requireKnownActor(context);
  const body = await readBody(MAX_BODY_BYTES);
  const request = parseInput(reviewRequestSchema, body.json);
  const { organizationId, project } = await authorizeReview(context, request.project);
  const locales = project ? (await loadLanguages(context.db, project.id)).map(({ code }) => code) : [];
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

  const digest = hashJson([idempotencyKey, project?.id, body.digest]);
  return answerOnce(context.db, { organizationId, digest }, (keep) =>
    reviewText(context, { ...order, save: keep }),
  );
}
