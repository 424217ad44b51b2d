import type { Processor } from 'bullmq';
import { pruneAnalyses } from '#server/analyses/pruneAnalyses.ts';
import { startDueAnalyses } from '#server/analyses/schedule.ts';
import { catchUpGlossarySyncs } from '#server/deepl/catchUpGlossarySyncs.ts';
import { startDueDigests } from '#server/digest/startDueDigests.ts';
import { deleteExpiredRows } from '#server/instance/deleteExpiredRows.ts';
import { pruneKeptResults } from '#server/machine/keptResults.ts';
import { catchUpMirror } from '#server/mirror/recordMirrorJobs.ts';
import { removeStaleClones } from '#server/repositories/cloneFolders.ts';
import type { CoreServices } from '#server/services.ts';

export function maintenanceProcessor(services: CoreServices): Processor {
  return async () => {
    await deleteExpiredRows(services);
    await startDueDigests(services);
    await catchUpMirror(services);
    await startDueAnalyses(services);
    await pruneAnalyses(services);
    await pruneKeptResults(services);
    await catchUpGlossarySyncs(services);
    await removeStaleClones(services.config.dataDir);
  };
}
