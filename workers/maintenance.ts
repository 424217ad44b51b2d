import type { Processor } from 'bullmq';
import { z } from 'zod';
import { pruneAnalyses } from '#server/analyses/pruneAnalyses.ts';
import { startDueAnalyses } from '#server/analyses/schedule.ts';
import { pruneAuditLog } from '#server/audit/pruneAuditLog.ts';
import { catchUpGlossarySyncs } from '#server/deepl/catchUpGlossarySyncs.ts';
import { purgeDeleted, resumePurge } from '#server/deletion/purgeDeleted.ts';
import { startDueDigests } from '#server/digest/startDueDigests.ts';
import { runEachTask } from '#server/jobs/runEachTask.ts';
import { runRecordedJob } from '#server/jobs/runRecordedJob.ts';
import { pruneKeptResults } from '#server/machine/keptResults.ts';
import { catchUpMirror } from '#server/mirror/recordMirrorJobs.ts';
import { removeStaleClones } from '#server/repositories/cloneFolders.ts';
import { deleteExpiredRows } from '#server/retention/deleteExpiredRows.ts';
import { pruneFindings } from '#server/retention/pruneFindings.ts';
import type { CoreServices } from '#server/services.ts';

/** What people wait for comes before the pruning, which can take long. */
const HOURLY_TASKS = {
  startDueDigests,
  startDueAnalyses,
  catchUpMirror,
  catchUpGlossarySyncs,
  resumePurge,
  deleteExpiredRows,
  pruneAnalyses,
  pruneKeptResults,
  pruneAuditLog,
  pruneFindings,
  removeStaleClones: ({ config }: CoreServices) => removeStaleClones(config.dataDir),
};

/** The queue also carries the purges that deletions record. The hourly job is not recorded, and has no UUID. */
export function maintenanceProcessor(services: CoreServices): Processor {
  return ({ id = '' }) =>
    z.uuid().safeParse(id).success
      ? runRecordedJob(services, id, () => purgeDeleted(services))
      : runEachTask(services, HOURLY_TASKS);
}
