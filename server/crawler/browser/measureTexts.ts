import type { Box, Rendering } from '../types.ts';

/** Each visible text with its box. It runs in the page, so it may use nothing from outside itself. */
export function measureTexts({ area, limit }: { area: Box; limit: number }): Rendering['texts'] {
  const found = new Map<string, Rendering['texts'][number]>();

  function overlap(one: Box, other: Box): Box {
    const x = Math.max(one.x, other.x);
    const y = Math.max(one.y, other.y);
    const width = Math.min(one.x + one.width, other.x + other.width) - x;
    return { x, y, width, height: Math.min(one.y + one.height, other.y + other.height) - y };
  }

  function add(raw: string | null, rectangle: Box, clip: Box): void {
    const text = raw?.replace(/\s+/g, ' ').trim();
    const { x, y, width, height } = overlap(rectangle, clip);
    if (!text || text.length > 2000 || width < 3 || height < 3 || found.size >= limit) return;
    const box = { x: Math.floor(x), y: Math.floor(y), width: Math.floor(width), height: Math.floor(height) };
    const key = `${box.x} ${box.y} ${text}`;
    if (!found.has(key)) found.set(key, { text, box });
  }

  function isShown(element: Element): boolean {
    if (getComputedStyle(element).display === 'contents') return true;
    return element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
  }

  // Not `innerText`, which gives capitals where a style asks for them and the message has none.
  function textOf(node: Node): string {
    if (node instanceof Text) return node.data;
    if (node instanceof HTMLBRElement) return ' ';
    return node instanceof HTMLElement && isShown(node) ? [...node.childNodes].map(textOf).join('') : '';
  }

  function addRun(run: Node[], clip: Box): void {
    const [first, last] = [run[0], run.at(-1)];
    if (!first || !last) return;
    const range = document.createRange();
    range.setStartBefore(first);
    range.setEndAfter(last);
    add(run.map(textOf).join(''), range.getBoundingClientRect(), clip);
  }

  function addLabels(element: Element, clip: Box): void {
    const labels = ['aria-label', 'title', 'alt'].map((name) => element.getAttribute(name));
    if (element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement)
      labels.push(/^(submit|button|reset)$/.test(element.type) ? element.value : element.placeholder);
    if (element instanceof HTMLSelectElement) labels.push(element.selectedOptions[0]?.text ?? null);
    for (const label of labels) if (label) add(label, element.getBoundingClientRect(), clip);
  }

  function visit(element: Element, around: Box): void {
    if (found.size >= limit || !isShown(element)) return;
    const style = getComputedStyle(element);
    const clips = element !== document.body && style.overflow !== 'visible' && style.display !== 'contents';
    const outer = style.position === 'fixed' ? area : around;
    const clip = clips ? overlap(outer, element.getBoundingClientRect()) : outer;
    for (const parent of [element.shadowRoot, element]) {
      let run: Node[] = [];
      for (const node of parent?.childNodes ?? []) {
        if (!(node instanceof Element) || /^(inline|none|contents)/.test(getComputedStyle(node).display))
          run.push(node);
        else {
          addRun(run, clip);
          run = [];
        }
      }
      addRun(run, clip);
      for (const child of parent?.children ?? []) visit(child, clip);
    }
    addLabels(element, outer);
  }

  if (document.body) visit(document.body, area);
  return [...found.values()];
}
