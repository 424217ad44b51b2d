import { type Entry, pathOf } from '../../../formats/Format.ts';
import type { Destination } from '../Destinations.ts';
import { groupBy, removalsOf, type Shape, writtenEntriesOf } from './Shape.ts';

const idOf = ({ parents }: Entry): string => parents[0] ?? '';
const fieldOf = ({ parents, name }: Entry): string => parents[1] ?? name;

/** For files such as `{"id": {"message": "Hi", "description": "…"}}`. */
export function createRecordShape({ file, model, peer }: Destination, field: string): Shape {
  const records = groupBy(writtenEntriesOf(file), idOf);
  const modelled = groupBy(model?.recordField === field ? writtenEntriesOf(model) : [], idOf);
  // A browser extension's message needs its placeholders in every language.
  const notes = new Set(['placeholders', ...writtenEntriesOf(peer).map(fieldOf)]);
  notes.delete('obsolete');

  return ({ path, value }) => {
    const id = path.join('.');
    const own = records.get(id);
    if (value === undefined) return removalsOf(own ?? []);
    const text = { path: [id, field], value };
    if (own) return [text, ...removalsOf(own.filter((it) => it.name === 'obsolete' && it.value === true))];
    const copied = (modelled.get(id) ?? []).filter((it) => fieldOf(it) !== field && notes.has(fieldOf(it)));
    return [text, ...copied.map((entry) => ({ path: pathOf(entry), value: entry.value }))];
  };
}
