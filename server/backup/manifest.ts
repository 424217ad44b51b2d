import { z } from 'zod';

export const MANIFEST = 'manifest.json';
export const SECRET = 'secret';
export const FORMAT = 'localens-backup';
/** A backup has the lowest version that fits it, so that as many releases as possible read it. */
export const VERSIONS = { withSecret: 1, withoutSecret: 2 } as const;

/** What every version of the format begins with. */
export const manifestHead = z.object({ format: z.literal(FORMAT), version: z.int() });

/** Every later release has to read this: add optional fields, or a version beside it. */
export const manifestSchema = manifestHead.extend({
  release: z.string(),
  createdAt: z.iso.datetime(),
  postgres: z.string(),
  /** In place of a secret that was left out. */
  secretFingerprint: z.string().optional(),
  /** When each applied migration was written, which is how Drizzle tells them apart. */
  migrations: z.array(z.int()).min(1),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.array(z.object({ name: z.string(), lastValue: z.string().regex(/^-?\d+$/) })),
});
export type Manifest = z.infer<typeof manifestSchema>;
export type Table = Manifest['tables'][number];

export function partName(table: string, number: number): string {
  return `tables/${encodeURIComponent(table)}/${String(number).padStart(6, '0')}.tsv`;
}

export function tableOfPart(name: string): string | undefined {
  const [, table] = /^tables\/([^/]+)\/\d+\.tsv$/.exec(name) ?? [];
  return table && decodeURIComponent(table);
}
