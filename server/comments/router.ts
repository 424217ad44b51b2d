import { translationRef } from '../translations/translationRef.ts';
import { procedure, router } from '../trpc/init.ts';
import { addComment, addCommentInput, commentRef, deleteComment, listComments } from './comments.ts';

export const commentsRouter = router({
  list: procedure.input(translationRef).query(({ ctx, input }) => listComments(ctx, input)),
  add: procedure.input(addCommentInput).mutation(({ ctx, input }) => addComment(ctx, input)),
  delete: procedure.input(commentRef).mutation(({ ctx, input }) => deleteComment(ctx, input)),
});
