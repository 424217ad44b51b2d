import stringWidth from 'fast-string-width';

const graphemes = lazySegmenter();

// Creating a segmenter loads ICU data, which most runs never need.
function lazySegmenter(): (text: string) => Iterable<string> {
  let segmenter: Intl.Segmenter | undefined;
  return function* (text) {
    if (/^[ -~]*$/.test(text)) return yield* text;
    segmenter ??= new Intl.Segmenter();
    for (const { segment } of segmenter.segment(text)) yield segment;
  };
}

/** Shortens uncoloured text to a number of terminal columns. */
export function truncate(text: string, width: number): string {
  if (stringWidth(text) <= width) return text;
  let kept = '';
  let used = 0;
  for (const grapheme of graphemes(text)) {
    used += stringWidth(grapheme);
    if (used >= width) break;
    kept += grapheme;
  }
  return `${kept.trimEnd()}…`;
}

/** Breaks at spaces only, so that paths and addresses can still be clicked and copied. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let line: string | undefined;
  for (const word of text.split(' ')) {
    if (line === undefined) line = word;
    else if (stringWidth(line) + 1 + stringWidth(word) <= width) line += ` ${word}`;
    else {
      lines.push(line);
      line = word;
    }
  }
  return [...lines, line ?? ''];
}

/** Wraps uncoloured text, and cuts it off after some lines. */
export function clamp(text: string, width: number, maxLines: number): string[] {
  const lines = wrap(truncate(text, width * maxLines), width);
  return [...lines.slice(0, maxLines - 1), lines.slice(maxLines - 1).join(' ')]
    .filter(Boolean)
    .map((line) => truncate(line, width));
}

/** Puts a marker before the first line, and aligns the others under its text. */
export function hang(marker: string, lines: readonly string[]): string[] {
  const padding = ' '.repeat(stringWidth(marker));
  return lines.map((line, index) => `${index === 0 ? marker : padding} ${line}`);
}

/** Fills up to a number of terminal columns. */
export function pad(text: string, width: number): string {
  return text + ' '.repeat(Math.max(width - stringWidth(text), 0));
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => line && `  ${line}`);
}

/** One line with a text at either end, or nothing if they do not both fit. */
export function spread(left: string, right: string, width: number): string | undefined {
  const gap = width - stringWidth(left) - stringWidth(right);
  return gap >= 2 ? left + ' '.repeat(gap) + right : undefined;
}
