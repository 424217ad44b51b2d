/** In operators. The parser's stack holds about twice as many of the costliest, which are type arguments. */
const MAX_DEPTH = 2500;
const BRACKET_WEIGHT = 2;
const SHORT_FILE = 24_000;
/** After a line break or a semicolon: what starts a statement of its own, unlike `else` or `.then`. */
const FRESH_START = /\s*(?!else\b|as\b|in\b|instanceof\b)[\w$]/y;
const ELSE = /\s*else\b/y;
/** Each wraps what follows it, as an operator does. `void` is also a type, which ends a line. */
const NESTING_WORD =
  /(?:typeof|void(?=\s+void\b)|delete|await|new|yield|keyof|readonly|unique|infer|is|extends|class|export|declare|abstract|do|else)(?![\w$])/y;
/** What follows the bracket after one of these is its body, even on another line. */
const HEAD_WORD = /(?:if|while|for(?:\s+await)?|with)\s*\(/y;

const codesOf = (characters: string): number[] => Array.from(characters, (it) => it.charCodeAt(0));
const KINDS = new Uint8Array(128);
const [WORD, OPERATOR, OPEN, CLOSE, ANGLE, SLASH, QUOTE, COMMA, SEMICOLON, LINE, SPACE] = [
  1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11,
] as const;
for (let code = 0; code < 128; code++) KINDS[code] = /[\w$]/.test(String.fromCharCode(code)) ? WORD : 0;
for (const [kind, characters] of [
  [OPERATOR, '+-*%&|^?=.!~:@'],
  [OPEN, '([{'],
  [CLOSE, ')]}'],
  [ANGLE, '<'],
  [SLASH, '/'],
  [QUOTE, `'"\``],
  [COMMA, ','],
  [SEMICOLON, ';'],
  [LINE, '\n'],
  [SPACE, ' \t\r'],
] as const) {
  for (const code of codesOf(characters)) KINDS[code] = kind;
}

/**
 * The native parser recurses, and a stack overflow there ends the process instead of throwing.
 * Brackets and tags nest, and so does every link of a chain: `a + b + …`, `a.b().c()…`, `else if`, `typeof typeof …`.
 */
export function nestsTooDeeply(text: string): boolean {
  if (isShortWithShortStatements(text)) return false;
  /** For each open bracket, the depth at which its statement began and the depth before it. */
  const outer: number[] = [];
  let start = 0;
  let depth = 0;
  let openAngles = 0;
  let previous = 0;
  /** For each open head, such as `if (`, the length of `outer` outside it. */
  const heads: number[] = [];

  for (let at = 0; at < text.length; at++) {
    let kind = KINDS[text.charCodeAt(at)] ?? WORD;
    if (kind === SPACE) continue;
    if (kind === ANGLE) kind = kindOfAngle(text, at);
    else if (kind === SLASH) kind = text[at + 1] === '>' ? CLOSE : text[at - 1] === '<' ? 0 : OPERATOR;

    if (kind === WORD) {
      if (matchesAt(HEAD_WORD, text, at)) heads.push(outer.length);
      else if (matchesAt(NESTING_WORD, text, at)) {
        kind = OPERATOR;
        depth++;
      }
      while (KINDS[text.charCodeAt(at + 1)] === WORD) at++;
    } else if (kind === OPEN) {
      // A call or an index wraps what precedes it. A block or an element only follows it.
      outer.push(start, text[at] === '(' || text[at] === '[' ? depth + 1 : depth);
      start = depth += BRACKET_WEIGHT;
    } else if (kind === CLOSE) {
      depth = outer.pop() ?? 0;
      start = outer.pop() ?? 0;
      if (heads.at(-1) === outer.length) {
        heads.pop();
        kind = OPERATOR;
      }
    } else if (kind === ANGLE) {
      openAngles++;
      depth++;
    } else if (kind === OPERATOR) {
      if (previous === OPERATOR) depth += prefixWeight(text, at);
      else if (!isUnionOfStrings(text, at)) depth++;
    } else if (kind === QUOTE) {
      at = endOfString(text, at);
    } else if (kind === COMMA) {
      if (openAngles === 0) depth = start;
    } else if (kind === SEMICOLON || kind === LINE) {
      if (!endsStatement(text, at, previous)) continue;
      depth = start;
      openAngles = 0;
    } else if (text[at] === '>' && text[at - 1] === '=') {
      kind = OPERATOR;
    } else if (text[at] === '>' && openAngles > 0) {
      openAngles--;
    }
    if (depth > MAX_DEPTH) return true;
    previous = kind;
  }
  return false;
}

function matchesAt(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

/** True of nearly every file, and found without reading each character. Such a file has no room for a long chain. */
function isShortWithShortStatements(text: string): boolean {
  if (text.length > SHORT_FILE) return false;
  for (let at = 0; at + MAX_DEPTH < text.length;) {
    const end = text.lastIndexOf(';\n', at + MAX_DEPTH);
    if (end <= at) return false;
    at = end;
  }
  return true;
}

/** An opening tag follows another tag or white space, where a type argument follows a name. */
function kindOfAngle(text: string, at: number): number {
  if (text[at + 1] === '/') return CLOSE;
  if (KINDS[text.charCodeAt(at - 1)] === WORD) return ANGLE;
  return KINDS[text.charCodeAt(at + 1)] === WORD || text[at + 1] === '>' ? OPEN : OPERATOR;
}

/** After another operator, each of `!~+-@` wraps what follows. A run of one may be a ruler in a comment. */
function prefixWeight(text: string, at: number): number {
  if (text[at] === '@') return 1;
  if (!'!~+-'.includes(text[at] ?? ' ')) return 0;
  return text[at] === text[at - 1] ? 1 / 4 : 1;
}

/** `'a' | 'b' | …` is a flat list, and generated ones run to thousands. */
function isUnionOfStrings(text: string, at: number): boolean {
  return text[at] === '|' && text[at + 1] === ' ' && KINDS[text.charCodeAt(at + 2)] === QUOTE;
}

/** A quote without a partner on its line is an apostrophe, and a template with code in it is read as code. */
function endOfString(text: string, from: number): number {
  const quote = text[from];
  for (let at = from + 1; at < text.length; at++) {
    const character = text[at];
    if (character === quote) return at;
    if (character === '\\') at++;
    else if (character === '\n' || (character === '$' && quote === '`')) break;
  }
  return from;
}

function endsStatement(text: string, at: number, previous: number): boolean {
  if (text[at] === '\n' && (previous === OPERATOR || previous === ANGLE || previous === COMMA)) return false;
  return text[at] === ';' ? !matchesAt(ELSE, text, at + 1) : matchesAt(FRESH_START, text, at + 1);
}
