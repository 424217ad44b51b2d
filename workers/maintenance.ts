import type { Processor } from 'bullmq';
import { deleteExpiredRows } from '#server/instance/deleteExpiredRows.ts';
import type { CoreServices } from '#server/services.ts';

export function maintenanceProcessor(services: CoreServices): Processor {
  return () => deleteExpiredRows(services);
}
