import type { Processor } from 'bullmq';
import { deleteExpiredRows } from '#server/instance/deleteExpiredRows.ts';
import { catchUpMirror } from '#server/mirror/recordMirrorJobs.ts';
import type { CoreServices } from '#server/services.ts';

export function maintenanceProcessor(services: CoreServices): Processor {
  return async () => {
    await deleteExpiredRows(services);
    await catchUpMirror(services);
  };
}
