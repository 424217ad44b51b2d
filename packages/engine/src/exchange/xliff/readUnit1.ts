import type { XmlElement } from '@rgrove/parse-xml';
import { parsePath } from '../splitName.ts';
import { stateOfLabel } from '../stateOfLabel.ts';
import { childOf, childrenOf, descendantsOf, inherited, nameOf } from './elements.ts';
import { InlineReader } from './InlineReader.ts';
import { describe, lengthOf, type Unit } from './Unit.ts';

/** A `trans-unit` of XLIFF 1.x. Its `alt-trans` are suggestions, and are not read. */
export function readUnit1(unit: XmlElement): Unit {
  const { id = '', resname, approved } = unit.attributes;
  const [source, segmented, target] = ['source', 'seg-source', 'target'].map((name) => childOf(unit, name));
  const reader = new InlineReader(unit, [segmented, source]);
  const original = source ?? segmented;
  const sourceText = original ? reader.read(original) : '';
  const path = parsePath(id);

  function readTarget(element: XmlElement): Unit['target'] {
    const { state = '' } = element.attributes;
    const text = reader.read(element);
    const segments = segmentsOf(element);
    const filled = segments.filter((segment) => segment.children.length > 0).length;
    if (segments.length > 0 && filled === 0) return undefined;
    if (inherited(unit, 'translate') === 'no') return { text, obstacle: 'not_translatable' };
    if (segments.length > 0 && filled < Math.max(segments.length, segmentsOf(segmented).length))
      return { text, obstacle: 'incomplete' };
    // Merge tools fill a new target with a copy of its source.
    if (/^(?:new|needs-translation)$/.test(state) && text === sourceText)
      return { text, obstacle: 'not_translated' };
    return {
      text,
      state: approved === 'yes' && !state.startsWith('needs-') ? 'approved' : stateOfLabel(state),
    };
  }

  return {
    name: path?.join('.') ?? (resname || id),
    path,
    alias: resname ? id : undefined,
    source: sourceText,
    target: target && readTarget(target),
    standIns: [...reader.standIns],
    description: describe(childrenOf(unit, 'note').map(({ attributes, text }) => [attributes.from, text])),
    // Without a unit, the width is in pixels.
    maxLength: inherited(unit, 'size-unit') === 'char' ? lengthOf(inherited(unit, 'maxwidth')) : undefined,
  };
}

function segmentsOf(element: XmlElement | undefined): XmlElement[] {
  return descendantsOf(element).filter((it) => nameOf(it) === 'mrk' && it.attributes.mtype === 'seg');
}
