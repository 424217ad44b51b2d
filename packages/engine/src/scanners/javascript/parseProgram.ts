import { type ParseResult, type ParserOptions, parseSync, rawTransferSupported } from 'oxc-parser';

let canTransferRaw = rawTransferSupported();

export function parseProgram(path: string, text: string): ParseResult {
  // Many projects write JSX in .js files. In .ts files it would clash with `<T>value` casts.
  const lang = /\.[cm]?ts$/.test(path) ? 'ts' : path.endsWith('.tsx') ? 'tsx' : 'jsx';
  const options: ParserOptions = { lang, sourceType: 'unambiguous', preserveParens: false };
  if (canTransferRaw) {
    try {
      return parseSync(path, text, { ...options, rawTransfer: true });
    } catch (error) {
      // A tree too deep for the stack is no reason to read every later file the slow way.
      if (error instanceof RangeError && error.message.includes('call stack')) throw error;
      // Raw transfer reserves gigabytes of address space, which a memory limit can refuse.
      canTransferRaw = false;
    }
  }
  return parseSync(path, text, options);
}
