import { hash } from 'node:crypto';
import type { PageBlock, Place } from '../html/createBlockWriter.ts';

/** Below this share of the content in the same places, the two are different pages. */
const MIN_CORRESPONDING = 0.5;
const SENTENCE_LENGTH = 30;

/**
 * Names each block by its way down from the root, as "the 2nd of 3 paragraphs". Where a version has
 * a paragraph more, none of its siblings has a partner, which is better than each having the wrong one.
 */
function byPlace(blocks: PageBlock[]): Map<string, PageBlock> {
  const keys = new Map<Place, string>();
  function keyOf(place: Place): string {
    const { parent, name, index } = place;
    if (!parent) return '';
    const key =
      keys.get(place) ?? hash('sha1', `${keyOf(parent)} ${name} ${index}/${parent.counts?.get(name)}`);
    keys.set(place, key);
    return key;
  }
  return new Map(blocks.map((block) => [keyOf(block.place), block]));
}

function digitsOf(text: string): string {
  return (text.match(/\d/g) ?? []).toSorted().join('');
}

function couldTranslate(source: string, text: string): boolean {
  const [shorter, longer] = [Math.min(source.length, text.length), Math.max(source.length, text.length)];
  const [ours, theirs] = [digitsOf(source), digitsOf(text)];
  return longer <= 6 * shorter + 20 && (!ours || !theirs || ours === theirs);
}

function slugOf({ href }: PageBlock): string | undefined {
  return href?.split('/').findLast(Boolean);
}

/** The text of each source block in another version of the page, where the two really correspond. */
export function alignBlocks(source: PageBlock[], version: PageBlock[]): Map<PageBlock, string> {
  const partners = byPlace(version);
  const slugs = new Set(version.map(slugOf));
  const pairs = new Map<PageBlock, string>();
  for (const [key, block] of byPlace(source)) {
    const partner = partners.get(key);
    if (!partner || !couldTranslate(block.text, partner.text)) continue;
    // A list of links in alphabetical order has the same shape in each language, and another order.
    const hasMoved = slugOf(block) !== slugOf(partner) && slugs.has(slugOf(block));
    if (!hasMoved) pairs.set(block, partner.text);
  }

  const content = source.filter(({ role }) => role === 'heading' || role === 'body');
  const paired = content.filter((block) => pairs.has(block));
  if (paired.length < content.length * MIN_CORRESPONDING) return new Map();

  // A name may stay as it is. A sentence that does was not translated, nor was a page of such.
  const isUntranslated = paired.filter((block) => pairs.get(block) === block.text).length > paired.length / 2;
  for (const [block, text] of pairs)
    if (text === block.text && (isUntranslated || text.length > SENTENCE_LENGTH)) pairs.delete(block);
  return pairs;
}
