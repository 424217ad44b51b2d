import type { KeyContext } from '../strings/types.ts';

const PLACES_SHOWN = 3;

/** What a translator should know about a key, by category. */
export function notesOn({ description, notes = [], usages = [] }: KeyContext): [string, string][] {
  const places = usages.slice(0, PLACES_SHOWN).map(({ file, line, component, role }) => {
    const details = [role, component].filter(Boolean).join(' in ');
    return `${file}:${line}${details && ` (${details})`}`;
  });
  return [
    ...(description ? [description] : []).map((text): [string, string] => ['description', text]),
    ...notes.map((text): [string, string] => ['instruction', text]),
    ...places.map((text): [string, string] => ['location', text]),
  ];
}

/** For a format with one field for all that is said about a key. */
export function descriptionOf({ description, notes = [] }: KeyContext): string {
  return [description, ...notes].filter(Boolean).join('\n');
}
