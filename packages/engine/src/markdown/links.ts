import GithubSlugger from 'github-slugger';
import { splitDocument } from './splitDocument.ts';
import type { Block, Inline, MarkdownDocument } from './types.ts';

const ADDRESS =
  /\]\(\s*(?:<([^<>\n]+)>|([^\s()]+))|^ {0,3}\[[^\]\n]+\]: *<?([^\s<>]+)|(?:\b(?:src|href|poster)=|\bfrom |\brequire\()["']([^"'\n]+)["']/gm;

export interface Link {
  /** Empty for a link within the page. */
  path: string;
  fragment: string;
}

/** Where its links, images and imports lead on the same site. */
export function findLinks({ text, parts }: MarkdownDocument): Link[] {
  return parts
    .filter(({ kind }) => !/code\w+$/.test(kind))
    .flatMap(({ start, end }) => [...text.slice(start, end).matchAll(ADDRESS)])
    .map((match) => match.slice(1).find(Boolean) ?? '')
    .filter((address) => !/^(?:[a-z][\w+.-]*:|\/\/)/i.test(address))
    .map((address) => {
      const [path = '', fragment = ''] = address
        .replace(/\?[^#]*/, '')
        .split('#')
        .map(decode);
      return { path, fragment };
    });
}

export interface Anchors {
  /** The fragments that lead into the document. */
  linked: ReadonlySet<string>;
  /** Whether the site understands `{#id}`. */
  usesIds: boolean;
}

/** A heading's address comes from its words. One that is linked to gets its old address as an anchor. */
export function keepAnchors(
  source: MarkdownDocument,
  output: MarkdownDocument,
  anchors: Anchors,
): MarkdownDocument {
  const [before, after] = [slugsOf(source), slugsOf(output)];
  let { text } = output;
  for (const [index, { block, slug }] of [...after.entries()].toReversed()) {
    const id = before[index]?.slug;
    if (!id || id === slug || !anchors.linked.has(id)) continue;
    const anchor = anchors.usesIds ? ` {#${id}}` : `<a id="${id}"></a>`;
    text = text.slice(0, block.end) + anchor + text.slice(block.end);
  }
  return text === output.text ? output : splitDocument(text, output.options);
}

function slugsOf({ blocks }: MarkdownDocument): { block: Block; slug: string }[] {
  const slugger = new GithubSlugger();
  return blocks
    .filter(({ kind, inlines }) => kind.includes('Heading') && inlines.at(-1)?.kind !== 'wall')
    .map((block) => ({ block, slug: slugger.slug(block.inlines.map(shownTextOf).join('')) }));
}

function shownTextOf(inline: Inline): string {
  if (inline.kind === 'text') return inline.value;
  if (inline.kind === 'group') return inline.open === '![' ? '' : inline.children.map(shownTextOf).join('');
  if (inline.kind === 'space') return ' ';
  return inline.id.startsWith('`') ? inline.id : '';
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
