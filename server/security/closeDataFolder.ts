import { chmod, stat } from 'node:fs/promises';

const STICKY = 0o1000;
const WRITABLE_BY_ALL = 0o002;
const OPEN_TO_OTHERS = 0o077;

/** A read-only mount refuses this, and so does what another user owns. Their modes are the operator's choice. */
async function removeBits(path: string, mode: number, bits: number): Promise<void> {
  if (mode & bits) await chmod(path, mode & ~bits).catch(() => {});
}

/**
 * For a folder that was made by hand or restored from a copy. Others may list it, as all that is secret in it has
 * a mode of its own, but they must not replace what it holds. In a sticky one, such as /tmp, they cannot.
 */
export async function closeDataFolder(dataDir: string, secretsFile: string): Promise<void> {
  const [folder, secrets] = await Promise.all([stat(dataDir), stat(secretsFile)]);
  if (!(folder.mode & STICKY)) await removeBits(dataDir, folder.mode, WRITABLE_BY_ALL);
  await removeBits(secretsFile, secrets.mode, OPEN_TO_OTHERS);
}
