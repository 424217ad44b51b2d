import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { findLineStarts, positionAt } from '../../text/positions.ts';
import { FileProblem } from '../FileProblem.ts';

const MAX_DEPTH = 100;

export interface Xml {
  root: XmlElement;
  lineOf(element: XmlElement): number;
}

/** The parser reads no DTD, so it expands no entity but XML's own five. */
export function parseDocument(text: string): Xml {
  // People paste a blank line before the declaration.
  const start = Math.max(text.search(/\S/), 0);
  const lineStarts = findLineStarts(text);
  const lineAt = (offset: number): number => positionAt(lineStarts, start + offset).line;
  try {
    const { root } = parseXml(text.slice(start), { includeOffsets: true, preserveCdata: true });
    if (!root) throw new FileProblem('unknown_format');
    refuseDepth(root, 1);
    return { root, lineOf: (element) => lineAt(element.start) };
  } catch (error) {
    if (error instanceof RangeError) throw new FileProblem('too_deep');
    if (!(error instanceof XmlError)) throw error;
    const [cause = ''] = error.message.split(' (line', 1);
    throw new FileProblem('syntax', { line: lineAt(error.pos), detail: cause });
  }
}

function refuseDepth(element: XmlElement, depth: number): void {
  if (depth > MAX_DEPTH) throw new FileProblem('too_deep');
  for (const child of element.children) if (child instanceof XmlElement) refuseDepth(child, depth + 1);
}

/** Without its prefix. */
export function nameOf({ name }: XmlElement): string {
  return name.slice(name.indexOf(':') + 1);
}

export function childrenOf(element: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return (element?.children ?? []).filter(
    (child): child is XmlElement => child instanceof XmlElement && names.includes(nameOf(child)),
  );
}

export function childOf(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return childrenOf(element, name)[0];
}

/** The attribute of the element, or else of the closest ancestor that has it. */
export function inherited(element: XmlElement, attribute: string): string | undefined {
  const { attributes, parent } = element;
  return attributes[attribute] ?? (parent instanceof XmlElement ? inherited(parent, attribute) : undefined);
}

export function descendantsOf(element: XmlElement | undefined): XmlElement[] {
  return (element?.children ?? []).flatMap((child) =>
    child instanceof XmlElement ? [child, ...descendantsOf(child)] : [],
  );
}
