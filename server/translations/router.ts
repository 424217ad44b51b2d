import { projectRef } from '../fields.ts';
import { procedure, router } from '../trpc/init.ts';
import { checkText, checkTextInput } from './checkText.ts';
import { dismissFinding, dismissFindingInput } from './dismissFinding.ts';
import { getEditorSetup } from './getEditorSetup.ts';
import { getTranslation } from './getTranslation.ts';
import { listHistory, listHistoryInput, restoreText, restoreTextInput } from './history.ts';
import { listTranslations, listTranslationsInput } from './listTranslations.ts';
import { resolveConflict, resolveConflictInput } from './resolveConflict.ts';
import { reviewTranslations, reviewTranslationsInput } from './reviewTranslations.ts';
import { saveTranslation, saveTranslationInput } from './saveTranslation.ts';
import { translationRef } from './translationRef.ts';

export const translationsRouter = router({
  setup: procedure.input(projectRef).query(({ ctx, input }) => getEditorSetup(ctx, input)),
  list: procedure.input(listTranslationsInput).query(({ ctx, input }) => listTranslations(ctx, input)),
  get: procedure.input(translationRef).query(({ ctx, input }) => getTranslation(ctx, input)),
  history: procedure.input(listHistoryInput).query(({ ctx, input }) => listHistory(ctx, input)),
  // A mutation only so that the text travels in the body, and stays out of logs.
  check: procedure.input(checkTextInput).mutation(({ ctx, input }) => checkText(ctx, input)),
  save: procedure.input(saveTranslationInput).mutation(({ ctx, input }) => saveTranslation(ctx, input)),
  restore: procedure.input(restoreTextInput).mutation(({ ctx, input }) => restoreText(ctx, input)),
  resolveConflict: procedure
    .input(resolveConflictInput)
    .mutation(({ ctx, input }) => resolveConflict(ctx, input)),
  dismiss: procedure.input(dismissFindingInput).mutation(({ ctx, input }) => dismissFinding(ctx, input)),
  review: procedure
    .input(reviewTranslationsInput)
    .mutation(({ ctx, input }) => reviewTranslations(ctx, input)),
});
