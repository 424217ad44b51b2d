import { randomUUID } from 'node:crypto';
import { hostname } from 'node:os';
import { and, eq, not, or, sql } from 'drizzle-orm';
import { processes } from '#db/schema/index.ts';
import { VERSION } from '../instance/installation.ts';
import type { Cleanups } from '../process/cleanups.ts';
import { CHECK_SECONDS } from '../process/createCheck.ts';
import type { ProcessRole } from '../process/processRoles.ts';
import { withinSeconds } from '../process/withinSeconds.ts';
import type { CoreServices } from '../services.ts';
import { HEARTBEAT_SECONDS, isRemembered } from './listProcesses.ts';

/** Keeps this process on the operator's list for as long as it runs. */
export async function startHeartbeat(
  { config, db, log }: CoreServices,
  role: ProcessRole,
  cleanups: Cleanups,
): Promise<void> {
  const self = {
    id: randomUUID(),
    role,
    hostname: hostname(),
    port: config.port,
    pid: process.pid,
    version: VERSION,
    startedAt: new Date(),
  };
  const beat = async (): Promise<void> => {
    await db
      .insert(processes)
      .values(self)
      .onConflictDoUpdate({ target: processes.id, set: { seenAt: sql`now()` } });
  };

  const isPredecessor = and(eq(processes.hostname, self.hostname), eq(processes.port, self.port));
  await db.delete(processes).where(or(isPredecessor, not(isRemembered)));
  let lastBeat = beat();
  await lastBeat;
  const timer = setInterval(() => {
    lastBeat = beat().catch((err) => log.debug({ err }, 'Could not record a heartbeat'));
  }, HEARTBEAT_SECONDS * 1000);

  cleanups.add(async () => {
    clearInterval(timer);
    const leaving = lastBeat.then(() => db.delete(processes).where(eq(processes.id, self.id)));
    // Without Postgres the row stays, and is shown as silent.
    await withinSeconds(CHECK_SECONDS, leaving).catch(() => {});
  });
}
