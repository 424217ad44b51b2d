import { spawnSync } from 'node:child_process';

export interface SystemUser {
  uid: number;
  gid: number;
}

function findUser(name: string): SystemUser | undefined {
  const idOf = (flag: string): string => spawnSync('id', [flag, name], { encoding: 'utf8' }).stdout;
  const uid = Number(idOf('-u'));
  return uid > 0 ? { uid, gid: Number(idOf('-g')) } : undefined;
}

/**
 * Postgres refuses to run as root, so root runs it as another user. Everyone else runs it as themselves.
 * `nobody` is the last resort, since other services may run under that name too, and could read its files.
 */
export function postgresUser(): SystemUser | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const user = findUser('localens') ?? findUser('nobody');
  if (user) return user;
  throw new Error(
    'Postgres does not run as root. Start Localens as another user, or add a user named localens.',
  );
}
