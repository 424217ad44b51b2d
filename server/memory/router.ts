import { translationRef } from '../translations/translationRef.ts';
import { procedure, router } from '../trpc/init.ts';
import { suggestFromMemory } from './suggestFromMemory.ts';

export const memoryRouter = router({
  suggest: procedure.input(translationRef).query(({ ctx, input }) => suggestFromMemory(ctx, input)),
});
