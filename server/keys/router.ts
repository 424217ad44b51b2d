import { procedure, router } from '../trpc/init.ts';
import { deleteKeys, keysRef, restoreKeys, setCritical, setCriticalInput } from './changeKeys.ts';
import { createKey, createKeyInput } from './createKey.ts';

export const keysRouter = router({
  create: procedure.input(createKeyInput).mutation(({ ctx, input }) => createKey(ctx, input)),
  delete: procedure.input(keysRef).mutation(({ ctx, input }) => deleteKeys(ctx, input)),
  restore: procedure.input(keysRef).mutation(({ ctx, input }) => restoreKeys(ctx, input)),
  setCritical: procedure.input(setCriticalInput).mutation(({ ctx, input }) => setCritical(ctx, input)),
});
