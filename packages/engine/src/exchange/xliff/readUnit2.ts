import type { XmlElement } from '@rgrove/parse-xml';
import { parsePath } from '../splitName.ts';
import { stateOfLabel } from '../stateOfLabel.ts';
import { childOf, childrenOf, descendantsOf, inherited, nameOf } from './elements.ts';
import { InlineReader } from './InlineReader.ts';
import { describe, lengthOf, type Unit } from './Unit.ts';

export const PATH_META = 'key-path';

/** A `unit` of XLIFF 2.x, with its segments joined. */
export function readUnit2(unit: XmlElement): Unit {
  const { id = '', name } = unit.attributes;
  const elements = childrenOf(unit, 'segment', 'ignorable');
  const reader = new InlineReader(
    unit,
    elements.map((part) => childOf(part, 'source')),
  );
  const parts = elements.map((part, at) => {
    const [source, target] = [childOf(part, 'source'), childOf(part, 'target')];
    return {
      isSegment: nameOf(part) === 'segment',
      state: part.attributes.state,
      source: source ? reader.read(source) : '',
      target: target ? reader.read(target) : '',
      hasTarget: target !== undefined,
      order: Number(target?.attributes.order) || at + 1,
    };
  });
  const source = parts.map((part) => part.source).join('');
  const segments = parts.filter(({ isSegment }) => isSegment);

  function readTarget(): Unit['target'] {
    const text = parts
      .toSorted((a, b) => a.order - b.order)
      .map((part) => (part.hasTarget ? part.target : part.source))
      .join('');
    if (inherited(unit, 'translate') === 'no') return { text, obstacle: 'not_translatable' };
    const isCopy = (it: (typeof parts)[number]): boolean => it.state === 'initial' && it.target === it.source;
    if (segments.every(isCopy)) return { text, obstacle: 'not_translated' };
    if (segments.some((it) => it.target === '' && it.source.trim() !== ''))
      return { text, obstacle: 'incomplete' };
    // A text is as far as its least advanced segment.
    const states = segments.map(({ state }) => stateOfLabel(state));
    return {
      text,
      state: states.includes(undefined) ? undefined : states.includes('reviewed') ? 'reviewed' : 'approved',
    };
  }

  const meta = descendantsOf(childOf(unit, 'metadata')).find(
    ({ attributes }) => attributes.type === PATH_META,
  );
  const path = parsePath(meta?.text.trim());
  const notes = childrenOf(childOf(unit, 'notes'), 'note');
  const restriction = Object.entries(unit.attributes).find(([it]) => it.endsWith(':sizeRestriction'))?.[1];
  return {
    name: path?.join('.') ?? (name || id),
    path,
    alias: name ? id : undefined,
    source,
    target: segments.some(({ target }) => target !== '') ? readTarget() : undefined,
    standIns: [...reader.standIns],
    description: describe(notes.map(({ attributes, text }) => [attributes.category, text])),
    maxLength: lengthOf(restriction?.split(',').at(-1)),
  };
}
