import type { CoreServices } from '../services.ts';
import type { ProcessRole } from './processRoles.ts';

/** Settings that are right for one process, and most likely wrong for one of several. */
export function warnOfLocalSettings({ config, log }: CoreServices, role: ProcessRole): void {
  if (role === 'all') return;
  if (!config.hasPublicUrl)
    log.warn(`LOCALENS_URL is not set, so links that this process writes start with ${config.publicUrl}`);
  if (role === 'worker' && config.mirror && 'folder' in config.mirror.place)
    log.warn(
      'LOCALENS_MIRROR is a folder. Every worker must reach that same folder, or it will lack releases',
    );
}
