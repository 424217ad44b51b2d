import { projectRef } from '../fields.ts';
import { procedure, router } from '../trpc/init.ts';
import { addLanguage, languageRef, removeLanguage } from './changeLanguages.ts';
import { listLanguages } from './listLanguages.ts';

export const languagesRouter = router({
  list: procedure.input(projectRef).query(({ ctx, input }) => listLanguages(ctx, input)),
  add: procedure.input(languageRef).mutation(({ ctx, input }) => addLanguage(ctx, input)),
  remove: procedure.input(languageRef).mutation(({ ctx, input }) => removeLanguage(ctx, input)),
});
