import { idOf, isHardBreak } from './readInlines.ts';
import type { Inline } from './types.ts';

/** What starts a container in Docusaurus, VitePress, Nuxt Content or MkDocs, or an alert. A title may follow. */
const OPENER = /^(?::{2,}(?: ?[\w-]+)?\[?|(?:!!!|\?\?\?\+?) [\w-]+(?: ")?|\[![\w-]+\][+-]?)/;
/** A slot, a component, or the table of contents. */
const DIRECTIVE = /^(?:#[a-z][\w-]*|:[a-z][\w-]*(?:\{.*\})?|\[(?:TOC|toc)\])$/;
const SHORTCODE = /^(?:\{%|\{\{[<%]|\{[#:]|<!--)/;
/** An id, and the anchor that stands in for one. */
const HEADING_ID = /^(?:\{#[^}]+\}|\{\/\* *#.*\}|<a id="[^"]*">(?:<\/a>)?)$/;

/** Some lines of a paragraph are syntax to a site generator. They stay lines of their own, and as they are. */
export function raiseWalls(
  inlines: readonly Inline[],
  { text, kind }: { text: string; kind: string },
): Inline[] {
  const last = inlines.at(-1);
  if (kind.includes('Heading') && last && 'id' in last && HEADING_ID.test(last.id))
    return [...inlines.slice(0, -1), { kind: 'wall', start: last.start, end: last.end, id: '' }];
  if (!kind.endsWith('paragraph')) return [...inlines];

  const walled: Inline[] = [];
  let line: Inline[] = [];
  for (const inline of inlines) {
    if ((inline.kind === 'space' && inline.isLineEnd) || isHardBreak(inline)) {
      walled.push(...wallLine(line, text), inline);
      line = [];
    } else line.push(inline);
  }
  return [...walled, ...wallLine(line, text)];
}

function wallLine(line: Inline[], text: string): Inline[] {
  const [start, end] = [line[0]?.start ?? 0, line.at(-1)?.end ?? 0];
  const written = text.slice(start, end);
  const wall = (from: number, to: number): Inline => {
    const range = { start: from, end: to };
    return { kind: 'wall', ...range, id: idOf(text, range) };
  };
  const isShortcode = line.every(
    (it) => it.kind === 'space' || (it.kind === 'atom' && SHORTCODE.test(it.id)),
  );
  if (written && (isShortcode || DIRECTIVE.test(written))) return [wall(start, end)];
  // A row of a table that only a more lenient parser takes for one.
  if (written.startsWith('|'))
    return line.map((it) => (text.slice(it.start, it.end) === '|' ? wall(it.start, it.end) : it));
  const opener = OPENER.exec(written)?.[0];
  if (!opener) return line;

  const closer = /(?:\]?\{.*|\]|")$/.exec(written.slice(opener.length))?.[0] ?? '';
  const [from, to] = [start + opener.length, end - closer.length];
  const title = line.flatMap((inline): Inline[] => {
    if (inline.start >= from && inline.end <= to) return [inline];
    const range = { start: Math.max(from, inline.start), end: Math.min(to, inline.end) };
    const isCut = inline.kind === 'text' && range.start < range.end;
    return isCut ? [{ kind: 'text', ...range, value: text.slice(range.start, range.end) }] : [];
  });
  return [wall(start, from), ...title, wall(to, end)];
}
