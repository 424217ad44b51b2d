import { z } from 'zod';
import { isSafePath } from './layOutFiles.ts';
import type { MirrorStorage } from './MirrorStorage.ts';

/**
 * The paths that we wrote, each with the hash of its content, or with `UNSURE`. It is kept in the mirror, so
 * that an emptied mirror is filled again, and nothing is removed that someone else put there.
 */
export type Inventory = Map<string, string>;

export const UNSURE = '';

export const INVENTORY_PATH = '.inventory.json';
const inventorySchema = z.object({ files: z.array(z.tuple([z.string(), z.string()])) });

export async function readInventory(storage: MirrorStorage): Promise<Inventory> {
  const stored = await storage.read(INVENTORY_PATH);
  try {
    const { files } = inventorySchema.parse(JSON.parse(String(stored)));
    return new Map(files.filter(([path]) => isSafePath(path)));
  } catch {
    // Missing or damaged: everything is written again.
    return new Map();
  }
}

export function writeInventory(storage: MirrorStorage, inventory: Inventory): Promise<void> {
  return storage.write(
    INVENTORY_PATH,
    { plain: Buffer.from(JSON.stringify({ files: [...inventory] })) },
    'mutable',
  );
}
