const MAX_DEPTH = 1000;
/** An opening tag follows another tag or white space, where a type argument follows a name. */
const BRACKET = /[([{]|(?<=[\s>])<(?=\w)|[)\]}]|<\/|\/>/g;

/** The native parser recurses, and a stack overflow there ends the process instead of throwing. */
export function nestsTooDeeply(text: string): boolean {
  let depth = 0;
  BRACKET.lastIndex = 0;
  // `test` and a look at the last character spare allocating a match for every bracket.
  while (BRACKET.test(text)) {
    depth = '([{<'.includes(text.charAt(BRACKET.lastIndex - 1)) ? depth + 1 : Math.max(0, depth - 1);
    if (depth > MAX_DEPTH) return true;
  }
  return false;
}
