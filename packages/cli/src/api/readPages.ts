import * as z from 'zod/mini';

interface Page<Item> {
  items: Item[];
  nextCursor?: string | null | undefined;
}

export function pageOf<Item>(itemSchema: z.core.$ZodType<Item>): z.ZodMiniType<Page<Item>> {
  return z.object({ items: z.array(itemSchema), nextCursor: z.nullish(z.string()) });
}

interface Listing {
  path: string;
  query?: Record<string, string>;
  /** No further page is read once there are this many items. */
  atLeast?: number;
  onPage?: (count: number) => void;
}

/** The items of a list. `read` asks for one page. A cursor that comes back ends the list. */
export async function readPages<Item>(
  { path, query, atLeast = Infinity, onPage }: Listing,
  read: (path: string) => Promise<Page<Item>>,
): Promise<Item[]> {
  const all: Item[] = [];
  const parameters = new URLSearchParams(query);
  const visited = new Set<string>();
  for (;;) {
    const { items, nextCursor } = await read(parameters.size > 0 ? `${path}?${parameters}` : path);
    all.push(...items);
    onPage?.(all.length);
    if (!nextCursor || visited.has(nextCursor) || all.length >= atLeast) return all;
    visited.add(nextCursor);
    parameters.set('cursor', nextCursor);
  }
}
