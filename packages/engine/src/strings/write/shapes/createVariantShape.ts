import type { LoadedFile } from '../../../catalog/loadLocaleFiles.ts';
import { type Entry, pathOf } from '../../../formats/Format.ts';
import { VARIANTS_MARK } from '../../../syntaxes/inlang.ts';
import type { Destination } from '../Destinations.ts';
import { groupBy, removalsOf, type Shape, writtenEntriesOf } from './Shape.ts';

/** The reverse of `joinVariants`. A message keeps the notation that it has, or that its model has. */
export function createVariantShape({ file, model }: Destination): Shape {
  const [own, modelled] = [bareMessagesOf(file), bareMessagesOf(model)];
  const lists = new Map(writtenEntriesOf(file).map((entry) => [pathOf(entry).join('.'), entry.value]));

  return ({ path, value }) => {
    const name = path.join('.');
    const parts = own.get(name) ?? [];
    if (typeof value !== 'string' || !value.startsWith(`${VARIANTS_MARK}{`))
      return [...removalsOf(parts), { path, value }];
    let variants: object;
    try {
      variants = JSON.parse(value.slice(VARIANTS_MARK.length)) as object;
    } catch {
      return 'its variants are not valid JSON; correct the text';
    }
    const list = lists.get(name);
    const bare = Array.isArray(list) ? undefined : (own.get(name) ?? modelled.get(name));
    if (!bare) return [{ path, value: [variants, ...(Array.isArray(list) ? list.slice(1) : [])] }];
    // The catalog does not show a bare message's selectors.
    const selectors = bare.find((entry) => entry.name === 'selectors')?.value;
    return [
      ...removalsOf(parts),
      { path, value: { ...(selectors !== undefined && { selectors }), ...variants } },
    ];
  };
}

/** By dotted name, the entries of each message that is an object and not a list of one. */
function bareMessagesOf(file: LoadedFile | undefined): Map<string, Entry[]> {
  const isVariant = ({ parents, name }: Entry): boolean =>
    parents.length > 1 && parents.at(-1) === 'match' && name.includes('=');
  const groups = groupBy(writtenEntriesOf(file), (entry) =>
    (isVariant(entry) ? entry.parents.slice(0, -1) : entry.parents).join('.'),
  );
  return new Map([...groups].filter(([, entries]) => entries.some(isVariant)));
}
