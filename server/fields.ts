import { z } from 'zod';
import { AppError } from './errors.ts';

export const slugField = z
  .string()
  .max(48)
  .regex(
    /^[a-z\d](?:[a-z\d_-]*[a-z\d])?$/,
    'Use lowercase letters, digits, hyphens and underscores, and start and end with a letter or digit.',
  );

/** One line of text that Postgres can store. */
export function lineField(maxLength: number): z.ZodString {
  return z
    .string()
    .trim()
    .min(1)
    .max(maxLength)
    .refine((text) => !/[\p{Cc}\p{Cs}]/u.test(text), 'Remove line breaks and control characters.');
}

export const nameField = lineField(80);
export const branchField = lineField(255);
export const emailField = z.string().trim().toLowerCase().max(254).pipe(z.email());

export const searchField = z
  .string()
  .max(500)
  .transform((text) => text.replaceAll(/[\p{Cc}\p{Cs}]/gu, ' ').trim());

/** In a query, it arrives as text. */
export const flagField = z.union([z.boolean(), z.stringbool()]);

/** The number of a key, a change or a comment. In a path or a query, it arrives as text. */
export const serialField = z.coerce.number<number>().int().positive();
export const serialCursorField = z
  .string()
  .regex(/^\d{1,15}$/, 'Pass the nextCursor of the page before.')
  .nullish();

export function pageSizeField(fallback: number): z.ZodDefault<z.ZodCoercedNumber<number>> {
  return z.coerce.number<number>().int().min(1).max(500).default(fallback);
}

// Looser than `slugField`, so that a mistyped address is "not found" rather than "invalid".
export const organizationRef = z.object({ organization: lineField(100) });
export const projectRef = organizationRef.extend({ project: lineField(100) });
export type OrganizationRef = z.infer<typeof organizationRef>;
export type ProjectRef = z.infer<typeof projectRef>;

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

/** From a query for one row more than the limit, which tells whether another page follows. */
export function toPage<Item>(
  rows: Item[],
  limit: number,
  cursorOf: (last: Item) => string | number,
): Page<Item> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { items: rows.slice(0, limit), nextCursor: last ? String(cursorOf(last)) : null };
}

const ISSUES_SHOWN = 5;

export function describeIssues({ issues }: z.ZodError): string {
  const lines = issues
    .slice(0, ISSUES_SHOWN)
    .map(({ path, message }) => (path.length > 0 ? `${z.core.toDotPath(path)}: ${message}` : message));
  if (issues.length > ISSUES_SHOWN) lines.push(`and ${issues.length - ISSUES_SHOWN} more`);
  return lines.join('; ');
}

export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (!result.success) throw new AppError('invalid_input', describeIssues(result.error));
  return result.data;
}
