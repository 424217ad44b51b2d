import type { Holder, Surveyor } from './Surroundings.ts';

interface Frame extends Holder {
  parent: Frame | undefined;
}

const TAG = /<!--[\s\S]*?(?:-->|$)|<(\/?)([A-Za-z][\w.:-]*)/g;
const ATTRIBUTE = /\s*(?:(\/?>)|([^\s=<>/{"']+)(\s*=\s*)?|(?=[{"'])|[^])/y;
const BARE_VALUE = /[^\s>]*/y;
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
/** What frameworks write around an attribute's name to bind it: `:title`, `[attr.title]`, `v-bind:title.prop`. */
const BINDING = /^(?:v-bind:|bind:|:|\[(?:attr\.)?)|\]$|(?<=\w)\.(?:prop|attr|camel)$/g;

/** The templates of Vue, Svelte, Angular and Astro. Only tags and attributes matter here, so one reader serves all. */
export function surveyMarkup(text: string): Surveyor {
  const starts = [0];
  const frames: (Frame | undefined)[] = [undefined];
  function enter(frame: Frame | undefined, offset: number): void {
    starts.push(offset);
    frames.push(frame);
  }

  /** Returns where the tag ends. */
  function readAttributes(element: Frame, from: number): number {
    for (let at = from; at < text.length;) {
      ATTRIBUTE.lastIndex = at;
      const [whole = ' ', end, name = '', equals] = ATTRIBUTE.exec(text) ?? [];
      const start = at;
      at += whole.length;
      if (end) return at;
      if (equals || /[{"']/.test(text.charAt(at))) at = endOfValue(text, at);
      enter({ kind: 'attribute', name: name.replaceAll(BINDING, ''), parent: element }, start);
    }
    return text.length;
  }

  let open: Frame | undefined;
  const tags = new RegExp(TAG);
  for (let match = tags.exec(text); match; match = tags.exec(text)) {
    const [, isClosing, name] = match;
    if (!name) continue;
    if (isClosing) {
      let closed = open;
      while (closed && closed.name !== name) closed = closed.parent;
      if (closed) open = closed.parent;
    } else {
      const element: Frame = { kind: 'element', name, parent: open };
      enter(element, match.index);
      const end = readAttributes(element, tags.lastIndex);
      const isEmpty = text[end - 2] === '/' || VOID.test(name);
      const closing = !isEmpty && /^(?:script|style)$/.test(name) ? text.indexOf(`</${name}`, end) : -1;
      tags.lastIndex = Math.max(end, closing);
      if (!isEmpty) open = element;
    }
    enter(open, tags.lastIndex);
  }

  return (offset) => {
    const holders: Holder[] = [];
    for (let frame = frames[starts.findLastIndex((start) => start <= offset)]; frame; frame = frame.parent)
      holders.push({ kind: frame.kind, name: frame.name });
    return { holders };
  };
}

function endOfValue(text: string, start: number): number {
  const first = text.charAt(start);
  if (first === '"' || first === "'") return text.indexOf(first, start + 1) + 1 || text.length;
  if (first !== '{') {
    BARE_VALUE.lastIndex = start;
    return start + (BARE_VALUE.exec(text)?.[0].length ?? 0);
  }
  let depth = 0;
  for (let at = start; at < text.length; at++) {
    depth += Number(text[at] === '{') - Number(text[at] === '}');
    if (depth === 0) return at + 1;
  }
  return text.length;
}
