import { scopeRef } from '../access/scope.ts';
import { procedure, router } from '../trpc/init.ts';
import { createApiKey, createApiKeyInput } from './createApiKey.ts';
import { listApiKeys } from './listApiKeys.ts';
import { revokeApiKey, revokeApiKeyInput } from './revokeApiKey.ts';

export const apiKeysRouter = router({
  create: procedure.input(createApiKeyInput).mutation(({ ctx, input }) => createApiKey(ctx, input)),
  list: procedure.input(scopeRef).query(({ ctx, input }) => listApiKeys(ctx, input)),
  revoke: procedure.input(revokeApiKeyInput).mutation(({ ctx, input }) => revokeApiKey(ctx, input)),
});
