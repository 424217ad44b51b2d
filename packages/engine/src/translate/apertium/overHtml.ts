import type { Transport } from './createApertium.ts';

const PARAGRAPH = /<p id="(\d+)">([^]*?)<\/p>/g;

/** For whatever does as `apertium -u -f html PAIR` does, such as an apertium-apy server. A paragraph ends a sentence. */
export function overHtml(
  translate: (pair: string, html: string, signal?: AbortSignal) => Promise<string>,
): Transport {
  return async (pair, lines, signal) => {
    const html = lines.map((line, index) => `<p id="${index}">${line}</p>`).join('\n');
    const paragraphs = (await translate(pair, html, signal)).matchAll(PARAGRAPH);
    const replies = new Map(Array.from(paragraphs, ([, id, reply]) => [Number(id), reply]));
    return lines.map((_, index) => replies.get(index));
  };
}
