import { expect, it } from 'vitest';
import { findingsOf, messagesFor, NEXT_INTL } from '../testing/projects.ts';

const TYPES = `export type Size = 'a' | 'b';
export enum Kind { A = 'a', B = 'b' }
export const SIZES = ['a', 'b'] as const;
export const ICONS = { a: 1, b: 2 };
export const LOOSE: Record<string, number> = { a: 1, b: 2 };
interface Sized { size?: Size }
export interface Row extends Sized { name: string }
export type Loop = Loop | 'a';`;

const check = (code: string) =>
  findingsOf({
    ...NEXT_INTL,
    'messages/en.json': messagesFor(['a', 'b', 'c']),
    'src/types/all.ts': TYPES,
    'src/types/index.ts': `export * from './all';`,
    'src/Page.tsx': `import { useTranslations } from 'next-intl';
import { ICONS, Kind, LOOSE, SIZES, type Loop, type Row, type Size as Measure } from './types';
const t = useTranslations();
${code}`,
  });

it.each([
  `export const f = (key: 'a' | 'b' | undefined) => t(key);`,
  `export const f = (key: Measure = 'a') => t(key);`,
  'export const f = ({ kind }: { kind: Kind }) => t(`${kind}`);',
  `export const f = (key: (typeof SIZES)[number]) => t(key);`,
  `export const f = (key: keyof typeof ICONS) => t(key);`,
  `export const f = (key: Row['size']) => t(key);`,
  `export const f = (rows: readonly Row[]) => rows.map((row) => t(row.size ?? 'a'));`,
  `export const F: React.FC<{ id: string } & Row> = ({ size }) => t(size);`,
  `const key: Measure = window.load(); t(key);`,
  `function load(): Promise<Row> { return fetch('/'); } t((await load()).size);`,
  `const [key] = useState<Measure>('a'); t(key);`,
])('limits a wholly dynamic key by its type: %s', async (code) => {
  expect(await check(code)).toEqual(['warning orphan-keys en c']);
});

it.each([
  `export const f = (key: Measure | string) => t(key);`,
  `export const f = (key: 'a' | (string & {})) => t(key);`,
  `export const f = (key: string) => t(key as Measure);`,
  `export const f = (row: Row) => t(row.name);`,
  `export const f = (key: keyof Row) => t(key);`,
  `export const f = (key: keyof typeof LOOSE) => t(key);`,
  `export const f = (key: Loop) => t(key);`,
  `export const f = (key: Unknown) => t(key);`,
  `export const f = (key: Measure) => t(key.toUpperCase());`,
])('keeps every key where the type allows any: %s', async (code) => {
  expect(await check(code)).toEqual([]);
});

it('does not require a key for each literal of the type', async () => {
  expect(await check(`export const f = (key: Measure | 'c' | 'd') => t(key);`)).toEqual([]);
});
