import { AppError } from '../errors.ts';

const MAX_JSON_DEPTH = 100;
/** A report at its own limit has about three million. */
const MAX_JSON_VALUES = 5_000_000;

const codeOf = (character: string): number => character.charCodeAt(0);
const [QUOTE, BACKSLASH, COMMA] = [codeOf('"'), codeOf('\\'), codeOf(',')];
const [OPEN_LIST, OPEN_OBJECT] = [codeOf('['), codeOf('{')];
const [CLOSE_LIST, CLOSE_OBJECT] = [codeOf(']'), codeOf('}')];

function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end !== -1; end = text.indexOf('"', end + 1)) {
    let escapes = 0;
    while (text.charCodeAt(end - escapes - 1) === BACKSLASH) escapes++;
    if (escapes % 2 === 0) return end;
  }
  return text.length;
}

/** Before `JSON.parse`, which would turn a few megabytes of brackets into gigabytes of objects. */
export function refuseOversizedJson(text: string): void {
  let depth = 0;
  let values = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) at = endOfString(text, at);
    else if (code === CLOSE_LIST || code === CLOSE_OBJECT) depth--;
    else if (code === COMMA) values++;
    else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      values++;
      if (++depth > MAX_JSON_DEPTH) {
        throw new AppError(
          'invalid_input',
          `The JSON nests deeper than the limit of ${MAX_JSON_DEPTH} levels.`,
        );
      }
    }
    if (values > MAX_JSON_VALUES) {
      const limit = MAX_JSON_VALUES.toLocaleString('en');
      throw new AppError(
        'payload_too_large',
        `The JSON has more than the limit of ${limit} values. Send less at once.`,
      );
    }
  }
}
