import type { AuditChange } from '#db/schema/index.ts';
import { shorten } from '../shorten.ts';

const LONGEST_TEXT = 300;
const MOST_CHANGES = 50;

/** Short, and as Postgres can store it. */
export function asText(value: unknown): string {
  const text = (Array.isArray(value) ? value.join(', ') : String(value)).replaceAll('\0', '');
  return shorten(text, LONGEST_TEXT).toWellFormed();
}

function flatten(value: unknown, path: string): [field: string, text: string][] {
  if (value === null || value === undefined || value === '') return [];
  const isList = Array.isArray(value) && value.every((item) => typeof item !== 'object');
  if (isList) return value.length > 0 ? [[path, value.join(', ')]] : [];
  if (typeof value !== 'object') return [[path, String(value)]];
  return Object.entries(value).flatMap(([name, inner]) => flatten(inner, path ? `${path}.${name}` : name));
}

/** The settings that differ, nested ones by their dotted path. Never pass it a row with a secret. */
export function changesBetween(before: object, after: object): AuditChange[] {
  const [old, present] = [new Map(flatten(before, '')), new Map(flatten(after, ''))];
  const textIn = (values: Map<string, string>, field: string): string | null =>
    values.has(field) ? asText(values.get(field)) : null;
  return [...new Set([...old.keys(), ...present.keys()])]
    .filter((field) => old.get(field) !== present.get(field))
    .slice(0, MOST_CHANGES)
    .map((field) => ({ field: asText(field), from: textIn(old, field), to: textIn(present, field) }));
}

/** Says that a secret was replaced or removed, and nothing of it. */
export function secretChange(field: string, { had, has }: { had: boolean; has: boolean }): AuditChange[] {
  return had || has ? [{ field, from: had ? '•••' : null, to: has ? '•••' : null }] : [];
}
