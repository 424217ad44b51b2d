import { XmlCdata, XmlElement, XmlText } from '@rgrove/parse-xml';
import { childOf, childrenOf, descendantsOf, inherited, nameOf } from './elements.ts';

type Side = '' | 'Start' | 'End';

/** XLIFF 1.2 has no element for the characters that XML cannot hold. */
export const CHARACTER_TYPE = 'x-char-';
const MARKERS = new Set(['mrk', 'sm', 'em', 'sub']);
const CODES = new Set(['x', 'bx', 'ex', 'g', 'ph', 'bpt', 'ept', 'it', 'pc', 'sc', 'ec']);

/** Reads the sources and targets of one unit as messages, with each inline code as the text that it stands for. */
export class InlineReader {
  readonly standIns = new Set<string>();
  private readonly data: Map<string | undefined, XmlElement>;
  /** A target often repeats a code by its id alone. */
  private readonly sourceCodes: Map<string, XmlElement>;

  constructor(unit: XmlElement, sources: readonly (XmlElement | undefined)[]) {
    const data = childrenOf(childOf(unit, 'originalData'), 'data');
    this.data = new Map(data.map((element) => [element.attributes.id, element]));
    this.sourceCodes = new Map(sources.flatMap(descendantsOf).map((code) => [identify(code), code]));
  }

  read(element: XmlElement): string {
    const isKept = nameOf(element) === 'data' || inherited(element, 'xml:space') === 'preserve';
    const isWhole = nameOf(element) === 'source' || nameOf(element) === 'target';
    const { children } = element;
    const parts = children.map((child, at) => {
      if (child instanceof XmlElement) return this.readElement(child);
      if (!(child instanceof XmlText)) return '';
      if (isKept || child instanceof XmlCdata) return child.text;
      return dropIndentation(child.text, isWhole && at === 0, isWhole && at === children.length - 1);
    });
    return parts.join('');
  }

  private readElement(element: XmlElement): string {
    const name = nameOf(element);
    const { ctype = '', hex, mtype } = element.attributes;
    if (name === 'cp') return characterOf(hex);
    if (ctype.startsWith(CHARACTER_TYPE)) return characterOf(ctype.slice(CHARACTER_TYPE.length));
    // Trados keeps what was deleted while changes are tracked.
    if (MARKERS.has(name)) return mtype === 'x-sdl-deleted' ? '' : this.read(element);
    if (!CODES.has(name)) return this.readMarkup(element);
    if (name !== 'g' && name !== 'pc') return this.textOf(element, '');
    return this.textOf(element, 'Start') + this.read(element) + this.textOf(element, 'End');
  }

  /** HTML that was pasted in without escaping. */
  private readMarkup(element: XmlElement): string {
    const attributes = Object.entries(element.attributes).map(([name, value]) => ` ${name}="${value}"`);
    const start = `<${element.name}${attributes.join('')}`;
    return element.children.length === 0 ? `${start}/>` : `${start}>${this.read(element)}</${element.name}>`;
  }

  private textOf(code: XmlElement, side: Side): string {
    const { copyOf } = code.attributes;
    const model = this.sourceCodes.get(copyOf ? `${nameOf(code)} ${copyOf}` : identify(code));
    const known = this.ownTextOf(code, side) || (model && this.ownTextOf(model, side));
    if (known) return known;
    const standIn = standInFor(model ?? code, side);
    this.standIns.add(standIn);
    return standIn;
  }

  private ownTextOf(code: XmlElement, side: Side): string | undefined {
    const { attributes } = code;
    const data = this.data.get(attributes[`dataRef${side}`] ?? '');
    if (data) return this.read(data);
    if (side !== '') return attributes[`disp${side}`] ?? attributes[`equiv${side}`];
    const content = code.children.length > 0 ? this.read(code) : '';
    return content || (attributes['equiv-text'] ?? attributes.disp ?? attributes.equiv ?? lineBreakOf(code));
  }
}

function identify(code: XmlElement): string {
  return `${nameOf(code)} ${code.attributes.id ?? code.attributes.startRef}`;
}

function lineBreakOf({ attributes }: XmlElement): string | undefined {
  return attributes.ctype === 'lb' || attributes.subType === 'xlf:lb' ? '\n' : undefined;
}

/** A tag or an argument, so that QA can compare the codes of a key that starts from this file. */
function standInFor(code: XmlElement, side: Side): string {
  const { id = '', rid, startRef } = code.attributes;
  const label = (startRef ?? rid ?? id).replaceAll(/\W/g, '_').replace(/^(?=\d|$)/, 'x');
  if (side === 'Start' || ['bx', 'bpt', 'sc'].includes(nameOf(code))) return `<${label}>`;
  return side === 'End' || ['ex', 'ept', 'ec'].includes(nameOf(code)) ? `</${label}>` : `{${label}}`;
}

function characterOf(hex = ''): string {
  const code = Number.parseInt(hex, 16);
  return code >= 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\uFFFD';
}

/** A line break with indentation after it is the file's layout. Many tools write real ones without `xml:space`. */
function dropIndentation(text: string, isFirst: boolean, isLast: boolean): string {
  return text.replaceAll(/[ \t\n]+/g, (space, at: number) => {
    if (!/\n(?:\t| {2})/.test(space)) return space;
    return (isFirst && at === 0) || (isLast && at + space.length === text.length) ? '' : ' ';
  });
}
