import { isStorable } from '@localens/engine/strings/protocol';
import { and, desc, eq } from 'drizzle-orm';
import { z } from 'zod';
import { comments, keys, languages } from '#db/schema/index.ts';
import { type Context, requireUser } from '../access/actor.ts';
import { authorizeProject, requirePermission } from '../access/authorize.ts';
import { AppError } from '../errors.ts';
import { projectRef, serialField } from '../fields.ts';
import { authorOf } from '../store/withStore.ts';
import { locateTranslation, translationRef, type TranslationRef } from '../translations/translationRef.ts';

const NEWEST_SHOWN = 500;

export const addCommentInput = translationRef.extend({
  body: z.string().trim().min(1).max(5000).refine(isStorable),
});
export const commentRef = projectRef.extend({ id: serialField });

interface Comment extends Pick<
  typeof comments.$inferSelect,
  'id' | 'body' | 'authorId' | 'authorName' | 'createdAt'
> {
  language: string;
}

/** Those of every language, oldest first: a question about a source text concerns all of them. */
export async function listComments(context: Context, input: TranslationRef): Promise<Comment[]> {
  const { db, key } = await locateTranslation(context, input);
  const { id, body, authorId, authorName, createdAt } = comments;
  const newest = await db
    .select({ id, body, authorId, authorName, createdAt, language: languages.code })
    .from(comments)
    .innerJoin(languages, eq(languages.id, comments.languageId))
    .where(eq(comments.keyId, key.id))
    .orderBy(desc(id))
    .limit(NEWEST_SHOWN);
  return newest.toReversed();
}

export async function addComment(context: Context, input: z.infer<typeof addCommentInput>): Promise<void> {
  const { db, key, language } = await locateTranslation(context, input, 'comment.write');
  const { authorId, authorName } = authorOf(context);
  await db
    .insert(comments)
    .values({ keyId: key.id, languageId: language.id, body: input.body, authorId, authorName });
}

/** One's own, or as an admin anyone's. */
export async function deleteComment(context: Context, input: z.infer<typeof commentRef>): Promise<void> {
  const { project, role } = await authorizeProject(context, input, 'comment.write');
  const [comment] = await context.db
    .select({ authorId: comments.authorId })
    .from(comments)
    .innerJoin(keys, eq(keys.id, comments.keyId))
    .where(and(eq(comments.id, input.id), eq(keys.projectId, project.id)));
  if (!comment) throw new AppError('not_found', 'This project has no such comment.');
  if (comment.authorId !== requireUser(context).id) requirePermission(role, 'comment.moderate');
  await context.db.delete(comments).where(eq(comments.id, input.id));
}
