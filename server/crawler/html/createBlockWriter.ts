import type { TextRole } from '@localens/engine/terms';
import { cleanText } from './cleanText.ts';

/** An element's position among those of its siblings that have the same name and hold text. */
export interface Place {
  name: string;
  parent?: Place;
  index?: number;
  /** How many children with text it has, by name. */
  counts?: Map<string, number>;
}

export interface PageBlock {
  role: TextRole;
  text: string;
  place: Place;
  /** Where it leads, if all of it is a link. */
  href?: string;
}

export interface Link {
  href: string;
}

interface BlockWriter {
  blocks: PageBlock[];
  /** Adds to the running text. */
  write: (text: string, link: Link | undefined) => void;
  /** Ends the running text, at the edge of an element that is not inline. */
  flush: (role: TextRole, parent: Place) => void;
  add: (role: TextRole, text: string, parent: Place) => void;
}

const MAX_BLOCKS = 10_000;
const MAX_BLOCK_LENGTH = 5000;
const PERMALINK = /^\s*[¶#]\s*$/;
const LETTER = /\p{L}/u;

function claim(place: Place): void {
  for (let at = place; at.parent && at.index === undefined; at = at.parent) {
    at.parent.counts ??= new Map();
    at.index = at.parent.counts.get(at.name) ?? 0;
    at.parent.counts.set(at.name, at.index + 1);
  }
}

export function createBlockWriter(): BlockWriter {
  const blocks: PageBlock[] = [];
  let runs: { text: string; link: Link | undefined }[] = [];

  function add(role: TextRole, raw: string, parent: Place, href?: string): void {
    const text = cleanText(raw).slice(0, MAX_BLOCK_LENGTH).toWellFormed();
    if (!LETTER.test(text) || blocks.length >= MAX_BLOCKS) return;
    const place = { name: '#text', parent };
    claim(place);
    blocks.push({ role, text, place, href });
  }

  function write(text: string, link: Link | undefined): void {
    if (link && PERMALINK.test(text)) return;
    const last = runs.at(-1);
    if (last && last.link === link) last.text += text;
    else runs.push({ text, link });
  }

  function flush(role: TextRole, parent: Place): void {
    const ended = runs;
    if (ended.length === 0) return;
    runs = [];
    // Links with no words between them are a menu, whatever the markup calls them.
    const isMenu =
      role !== 'heading' && role !== 'action' && ended.every(({ text, link }) => link || !LETTER.test(text));
    if (!isMenu) return add(role, ended.map(({ text }) => text).join(''), parent);
    for (const { text, link } of ended) {
      // A card that is one big link holds prose.
      const isProse = role === 'body' && text.trim().length > 80;
      add(isProse ? 'body' : 'navigation', text, parent, link?.href);
    }
  }

  return { blocks, write, flush, add };
}
