import { type ParseOptions, printParseErrorCode, visit } from 'jsonc-parser';

const REASONS: Record<string, string> = {
  CloseBraceExpected: 'a closing brace is missing',
  CloseBracketExpected: 'a closing bracket is missing',
  ColonExpected: 'a colon is missing after the key',
  CommaExpected: 'a comma is missing before this',
  EndOfFileExpected: 'there is more after the closing brace',
  InvalidCharacter: 'a string holds a raw tab or control character',
  InvalidCommentToken: 'JSON allows no comments, unless the file is named .jsonc',
  InvalidEscapeCharacter: 'a backslash starts no valid escape',
  InvalidSymbol: 'text must be in straight double quotes',
  InvalidUnicode: 'a \\u escape needs four hexadecimal digits',
  PropertyNameExpected: 'a key in double quotes is expected',
  UnexpectedEndOfString: 'a string is not closed on its line',
  ValueExpected: 'a value is expected',
};

/** The messages of JSON.parse differ between versions of Node, and some give no position. */
export function explainSyntaxError(
  text: string,
  options: ParseOptions = { disallowComments: true },
): { message: string; offset: number } {
  if (text.trim() === '') return { message: 'it is empty, and needs at least {}', offset: 0 };

  let first: { code: string; offset: number } | undefined;
  try {
    const onError = (code: number, offset: number): void => {
      first ??= { code: printParseErrorCode(code), offset };
    };
    visit(text, { onError }, options);
  } catch {
    // The parser recurses, so absurd nesting overflows the stack. What it found until then stands.
  }
  const { code, offset } = first ?? { code: '', offset: 0 };

  const before = text.slice(0, offset).trimEnd();
  if (!options.allowTrailingComma && before.endsWith(',') && /[}\]]/.test(text.charAt(offset))) {
    return { message: 'JSON allows no comma after the last item', offset: before.length - 1 };
  }
  if (text.startsWith('```', offset))
    return { message: 'it is wrapped in a Markdown code fence; remove the lines of backticks', offset };
  if (text.startsWith('<<<<<<<', offset)) return { message: 'a merge conflict is unresolved', offset };
  return { message: REASONS[code] ?? 'it is not valid JSON', offset };
}
