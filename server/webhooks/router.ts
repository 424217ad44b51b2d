import { scopeRef } from '../access/scope.ts';
import { procedure, router } from '../trpc/init.ts';
import {
  createEndpoint,
  createEndpointInput,
  deleteEndpoint,
  rotateSecret,
  updateEndpoint,
  updateEndpointInput,
} from './changeEndpoints.ts';
import { listDeliveries, listDeliveriesInput, redeliver, redeliverInput, sendTest } from './deliveries.ts';
import { endpointRef } from './findEndpoint.ts';
import { listChannels } from './listChannels.ts';
import { listEndpoints } from './listEndpoints.ts';

export const webhooksRouter = router({
  channels: procedure.input(scopeRef).query(({ ctx, input }) => listChannels(ctx, input)),
  list: procedure.input(scopeRef).query(({ ctx, input }) => listEndpoints(ctx, input)),
  create: procedure.input(createEndpointInput).mutation(({ ctx, input }) => createEndpoint(ctx, input)),
  update: procedure.input(updateEndpointInput).mutation(({ ctx, input }) => updateEndpoint(ctx, input)),
  delete: procedure.input(endpointRef).mutation(({ ctx, input }) => deleteEndpoint(ctx, input)),
  rotateSecret: procedure.input(endpointRef).mutation(({ ctx, input }) => rotateSecret(ctx, input)),
  sendTest: procedure.input(endpointRef).mutation(({ ctx, input }) => sendTest(ctx, input)),
  deliveries: procedure.input(listDeliveriesInput).query(({ ctx, input }) => listDeliveries(ctx, input)),
  redeliver: procedure.input(redeliverInput).mutation(({ ctx, input }) => redeliver(ctx, input)),
});
