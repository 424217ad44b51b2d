const CONTROLS: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const BYTE = /\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2}))/g;
const ESCAPE = /((?:\\(?:[0-7]{1,3}|x[\da-fA-F]{1,2}))+)|\\(.)/gs;

/** The escapes of C. A run of numeric ones spells the bytes of UTF-8. */
export function unescapeString(text: string): string {
  return text.replaceAll(ESCAPE, (_, run: string | undefined, character: string) => {
    if (run === undefined) return CONTROLS[character] ?? character;
    const bytes = Array.from(run.matchAll(BYTE), ([, octal, hex = '']) =>
      octal ? Number.parseInt(octal, 8) : Number.parseInt(hex, 16),
    );
    return new TextDecoder().decode(Uint8Array.from(bytes));
  });
}
