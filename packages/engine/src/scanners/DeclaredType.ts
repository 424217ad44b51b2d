import type { Variable } from './facts.ts';

/** As much of a TypeScript type as can limit a string to a few literals. A string is a literal type. */
export type DeclaredType =
  | string
  | { kind: 'union'; options: DeclaredType[] }
  | { kind: 'list'; item: DeclaredType }
  /** It has only the properties whose types could be read. */
  | { kind: 'shape'; properties: Map<string, DeclaredType>; bases: DeclaredType[] }
  | { kind: 'named'; name: string }
  | { kind: 'typeof'; value: Variable }
  | { kind: 'keys' | 'item'; of: DeclaredType }
  | { kind: 'property'; of: DeclaredType; name: string };
