import { DepthGauge } from './DepthGauge.ts';

/** In operators. The parser's stack holds about twice as many of the costliest, which are type arguments. */
const MAX_DEPTH = 2500;
const SHORT_FILE = 8000;

/** The native parser recurses, and a stack overflow there ends the process instead of throwing. */
export function nestsTooDeeply(text: string): boolean {
  return !isShortWithShortStatements(text) && new DepthGauge(text).exceeds(MAX_DEPTH);
}

/** True of most files, and found without reading each character. Such a file has no room for a long chain. */
function isShortWithShortStatements(text: string): boolean {
  if (text.length > SHORT_FILE) return false;
  for (let at = 0; at + MAX_DEPTH < text.length;) {
    const end = text.lastIndexOf(';\n', at + MAX_DEPTH);
    if (end <= at) return false;
    at = end;
  }
  return true;
}
