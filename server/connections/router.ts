import { getDeeplStatus, syncDeeplNow } from '../deepl/syncStatus.ts';
import { organizationRef, projectRef } from '../fields.ts';
import { procedure, router } from '../trpc/init.ts';
import { connectionRef, removeConnection, saveConnection, saveConnectionInput } from './changeConnections.ts';
import { getAvailableServices, listConnections } from './listConnections.ts';
import { testConnection } from './testConnection.ts';

export const connectionsRouter = router({
  available: procedure.input(organizationRef).query(({ ctx, input }) => getAvailableServices(ctx, input)),
  list: procedure.input(organizationRef).query(({ ctx, input }) => listConnections(ctx, input)),
  save: procedure.input(saveConnectionInput).mutation(({ ctx, input }) => saveConnection(ctx, input)),
  remove: procedure.input(connectionRef).mutation(({ ctx, input }) => removeConnection(ctx, input)),
  test: procedure.input(connectionRef).mutation(({ ctx, input }) => testConnection(ctx, input)),
  deeplStatus: procedure.input(projectRef).query(({ ctx, input }) => getDeeplStatus(ctx, input)),
  syncDeepl: procedure.input(projectRef).mutation(({ ctx, input }) => syncDeeplNow(ctx, input)),
});
