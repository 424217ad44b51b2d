import { procedure, router } from '../trpc/init.ts';
import { listAuditChoices, listAuditEntries, listAuditEntriesInput, logRef } from './listAuditEntries.ts';

export const auditRouter = router({
  list: procedure.input(listAuditEntriesInput).query(({ ctx, input }) => listAuditEntries(ctx, input)),
  choices: procedure.input(logRef).query(({ ctx, input }) => listAuditChoices(ctx, input)),
});
