import { decodeHTMLStrict } from 'entities/decode';

const NOT_ASCII = /[^ -~]/;

/** As a reader sees it: without entities, soft hyphens and direction marks, and with single spaces. */
export function tidyText(text: string): string {
  const decoded = text.includes('&') ? decodeHTMLStrict(text) : text;
  const visible = NOT_ASCII.test(decoded) ? decoded.normalize('NFKC').replaceAll(/\p{Cf}/gu, '') : decoded;
  return visible.replaceAll(/\s+/g, ' ');
}

/** The same whatever `text-transform` did, which makes SS of ß and İ of a Turkish i, and drops Greek accents. */
export function foldCase(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  return text
    .toUpperCase()
    .toLowerCase()
    .normalize('NFD')
    .replaceAll('i\u0307', 'i')
    .replaceAll(/(?<=[α-ω])\p{M}+/gu, '')
    .replaceAll('ς', 'σ')
    .normalize('NFC');
}

/** How much a text says, in letters. One of Chinese, Japanese or Korean says about as much as three. */
export function weightOf(text: string): number {
  return (text.match(/\p{L}/gu)?.length ?? 0) + 2 * (text.match(/[\u2E80-\uD7FF]/g)?.length ?? 0);
}
