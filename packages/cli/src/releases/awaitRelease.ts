import { getRelease, type Release } from '../api/releases.ts';
import type { Remote } from '../connection/connectRemote.ts';
import type { Progress } from '../terminal/progress.ts';

const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 1000;

export function isUnfinished({ status }: Release): boolean {
  return status === 'queued' || status === 'building';
}

/** Returns the release when it has ended, or as it stands when the time is up. */
export async function awaitRelease(
  remote: Remote,
  started: Release,
  { timeoutSeconds, progress }: { timeoutSeconds: number; progress: Progress },
): Promise<Release> {
  const deadline = performance.now() + timeoutSeconds * 1000;
  let release = started;
  for (let pause = FIRST_PAUSE_MS; isUnfinished(release) && performance.now() < deadline; pause *= 1.5) {
    if (release.status === 'queued') progress.update(`Waiting for release ${release.number} to start`);
    else progress.update(`Building release ${release.number}`, { done: release.progress, total: 100 });
    await remote.client.sleep(Math.min(pause, LONGEST_PAUSE_MS));
    release = await getRelease(remote, release.number);
  }
  return release;
}
