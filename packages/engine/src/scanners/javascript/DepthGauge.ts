const BRACKET_WEIGHT = 2;
const [LINE_FEED, SPACE, SLASH] = [10, 32, 47];

const LINE_COMMENT = /\/\/.*/y;
const REGULAR_EXPRESSION = /\/(?:[^\\/[\n]|\\.|\[(?:[^\\\]\n]|\\.){0,2000}\]){1,20000}\//y;
const TAG_NAME = /[A-Za-z_$][\w$.:-]*|(?=>)/y;
const CLOSING_TAG = /<\/([\w$.:-]*)\s*>/g;
const END_OF_JSX_TEXT = /[<>{}]/g;
const END_OF_TEMPLATE_TEXT = /\\[^]|`|\$\{/g;

const wordsIn = (list: string): Set<string> => new Set(list.split(' '));
/** After a line break, any other word starts a statement of its own. */
const CONTINUATIONS = wordsIn('else as satisfies in instanceof extends');
/** Each wraps what follows it, as an operator does. */
const NESTING_WORDS = wordsIn(
  'typeof delete await new yield keyof readonly unique infer is class export declare abstract do',
);
/** What follows the bracket after one of these is its body, even on another line. */
const HEAD_WORDS = wordsIn('if while for with');
const LEADING_WORDS = wordsIn('return throw case default');
const KEYWORDS = new Set([...CONTINUATIONS, ...NESTING_WORDS, ...HEAD_WORDS, ...LEADING_WORDS, 'void']);
const START_OF_HEAD = /(?:\s+await)?\s*\(/y;
/** `void` is also a type, which ends a line. */
const ANOTHER_VOID = /\s+void\b/y;

const WORD_CHARACTERS = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w$]/.test(String.fromCharCode(code))),
);

function isInWord(code: number): boolean {
  return code > 127 || WORD_CHARACTERS[code] === 1;
}

/** A `tag` is what stands between `<a` and `>`, and `children` follow it. A `hole` is a template's `${…}`. */
type Enclosure = 'bracket' | 'head' | 'hole' | 'tag' | 'children';

interface Level {
  enclosure: Enclosure;
  tagName: string;
  /** The depths after its end, at the start of a statement in it, and after a comma. */
  after: number;
  start: number;
  listStart: number;
  openAngles: number;
}

/** After an `operator` a statement goes on. After an `opening` an operand may come, but need not. */
type Token = 'operand' | 'operator' | 'opening';

/**
 * Estimates how deep a syntax tree would be. Brackets and tags nest, and so does every link of a chain:
 * `a + b + …`, `a.b().c()…`, `else if`, `typeof typeof …`. Comments, strings and other text count for nothing.
 */
export class DepthGauge {
  private readonly text: string;
  private readonly outer: Level[] = [];
  private level: Level = {
    enclosure: 'bracket',
    tagName: '',
    after: 0,
    start: 0,
    listStart: 0,
    openAngles: 0,
  };
  private at = 0;
  private depth = 0;
  private previous: Token = 'opening';
  /** Only the next token tells whether this has ended a statement. */
  private separator: ';' | '\n' | undefined;
  private closedTags: Set<string | undefined> | undefined;

  constructor(text: string) {
    this.text = text;
  }

  exceeds(limit: number): boolean {
    while (this.at < this.text.length && this.depth <= limit) {
      const code = this.text.charCodeAt(this.at);
      if (this.level.enclosure === 'children') this.readChild();
      else if (code <= SPACE) this.skipBlanks();
      else if (isInWord(code)) this.readWord();
      else if (code !== SLASH || !this.skipComment()) this.readSign();
    }
    return this.depth > limit;
  }

  private skipBlanks(): void {
    const { text } = this;
    let { at } = this;
    for (; at < text.length && text.charCodeAt(at) <= SPACE; at++)
      if (text.charCodeAt(at) === LINE_FEED && this.previous !== 'operator') this.separator ??= '\n';
    this.at = at;
  }

  private skipComment(): boolean {
    if (this.text[this.at + 1] !== '*') return this.skip(LINE_COMMENT);
    this.skipPast('*/', this.at + 2);
    return true;
  }

  private readSign(): void {
    const character = this.text[this.at] ?? '';
    if (this.separator === ';' || (this.separator && `'"`.includes(character))) this.endStatement();
    this.separator = undefined;
    switch (character) {
      case '(':
      case '[':
      case '{':
        this.at++;
        // A call or an index wraps what precedes it. A block only follows it.
        return this.open('bracket', character === '{' ? 0 : 1);
      case ')':
      case ']':
      case '}':
        this.at++;
        return this.close();
      case '"':
      case "'":
        return this.readString(character);
      case '`':
        if (this.previous === 'operand') this.depth++;
        this.at++;
        return this.readTemplateText();
      case '<':
        return this.readOpeningAngle();
      case '>':
        return this.readClosingAngle();
      case '/':
        return this.readSlash();
      case ',':
        if (this.level.openAngles === 0) this.depth = this.level.listStart;
        return this.pass('operator');
      case ';':
        this.separator = ';';
        return this.pass('opening');
      default:
        return this.readOperator();
    }
  }

  private endStatement(): void {
    this.depth = this.level.listStart = this.level.start;
    this.level.openAngles = 0;
  }

  private readWord(): void {
    const { text, at: start, separator } = this;
    let end = start + 1;
    while (end < text.length && isInWord(text.charCodeAt(end))) end++;
    const word = text.slice(start, end);
    this.at = end;
    this.separator = undefined;
    if (separator === ';' ? word !== 'else' : separator && !CONTINUATIONS.has(word)) this.endStatement();
    this.previous = 'operand';
    if (KEYWORDS.has(word)) this.readKeyword(word);
  }

  private readKeyword(word: string): void {
    if (HEAD_WORDS.has(word)) {
      if (this.skip(START_OF_HEAD)) this.open('head', 1);
    } else if (LEADING_WORDS.has(word)) {
      this.previous = 'opening';
    } else if (word !== 'void' || this.sees(ANOTHER_VOID)) {
      this.depth++;
      // In `else a(), b()`, the comma does not lead out of the branch.
      if (word === 'else') this.level.listStart = this.depth;
      this.previous = 'operator';
    }
  }

  private readOperator(): void {
    const { text, at } = this;
    const character = text[at] ?? '';
    // As a type, `'a' | 'b' | …` is a flat list, and generated ones run to thousands.
    const isUnion = character === '|' && text[at + 1] === ' ' && `'"\``.includes(text[at + 2] ?? ' ');
    if (this.previous !== 'operator') this.depth += isUnion ? 1 / 16 : 1;
    // After another operator, only these wrap what follows.
    else if ('!~+-@'.includes(character)) this.depth += character === text[at - 1] ? 1 / 4 : 1;
    this.pass('operator');
  }

  private readSlash(): void {
    if (this.level.enclosure === 'tag' && this.text[this.at + 1] === '>') {
      this.at += 2;
      this.close();
    } else if (this.previous !== 'operand' && this.skip(REGULAR_EXPRESSION)) this.previous = 'operand';
    else this.readOperator();
  }

  private readOpeningAngle(): void {
    const { text, at } = this;
    if (this.previous !== 'operand' && text[at - 1] !== '<' && this.openTag()) return;
    if (this.previous !== 'operand' || text[at - 1] === ' ') return this.readOperator();
    this.level.openAngles++;
    this.depth++;
    this.pass('operator');
  }

  private readClosingAngle(): void {
    const { level } = this;
    if (this.text[this.at - 1] === '=') return this.pass('operator');
    if (level.openAngles > 0) {
      level.openAngles--;
      return this.pass('operand');
    }
    if (level.enclosure !== 'tag') return this.readOperator();
    // What no closing tag names is a cast, or the type parameters of a function.
    this.closedTags ??= new Set(Array.from(this.text.matchAll(CLOSING_TAG), ([, name]) => name));
    if (this.closedTags.has(level.tagName)) {
      level.enclosure = 'children';
      this.at++;
    } else {
      this.close();
      this.depth++;
      this.pass('operator');
    }
  }

  private openTag(): boolean {
    const start = this.at + 1;
    TAG_NAME.lastIndex = start;
    if (!TAG_NAME.test(this.text)) return false;
    this.at = TAG_NAME.lastIndex;
    this.open('tag', 0, this.text.slice(start, this.at));
    this.previous = 'operand';
    return true;
  }

  private readChild(): void {
    this.depth = this.level.start;
    END_OF_JSX_TEXT.lastIndex = this.at;
    this.at = END_OF_JSX_TEXT.exec(this.text)?.index ?? this.text.length;
    const character = this.text[this.at];
    if (character === '{') {
      this.at++;
      this.open('bracket', 0);
    } else if (this.text.startsWith('</', this.at)) {
      this.skipPast('>', this.at);
      this.close();
    } else if (character !== '<' || !this.openTag()) {
      // No element's text has this character, so it was code after all.
      this.close();
    }
  }

  /** A quote without a partner on its line is passed over. Only an attribute may span lines, and has no escapes. */
  private readString(quote: string): void {
    const { text } = this;
    this.pass('operand');
    if (this.level.enclosure === 'tag') return this.skipPast(quote, this.at);
    let end = this.at;
    while (end < text.length && text[end] !== quote && text[end] !== '\n') end += text[end] === '\\' ? 2 : 1;
    if (text[end] === quote) this.at = end + 1;
  }

  private readTemplateText(): void {
    END_OF_TEMPLATE_TEXT.lastIndex = this.at;
    let end: string | undefined;
    do end = END_OF_TEMPLATE_TEXT.exec(this.text)?.[0];
    while (end?.startsWith('\\'));
    this.at = end ? END_OF_TEMPLATE_TEXT.lastIndex : this.text.length;
    if (end === '${') this.open('hole', 0);
    else this.previous = 'operand';
  }

  private open(enclosure: Enclosure, wraps: number, tagName = ''): void {
    const after = this.depth + wraps;
    const start = (this.depth += BRACKET_WEIGHT);
    this.outer.push(this.level);
    this.level = { enclosure, tagName, after, start, listStart: start, openAngles: 0 };
    this.previous = 'opening';
  }

  private close(): void {
    const { enclosure, after } = this.level;
    this.depth = after;
    this.level = this.outer.pop() ?? this.level;
    this.previous = enclosure === 'head' ? 'operator' : 'operand';
    if (enclosure === 'hole') this.readTemplateText();
  }

  private pass(token: Token): void {
    this.previous = token;
    this.at++;
  }

  private sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    return pattern.test(this.text);
  }

  private skip(pattern: RegExp): boolean {
    if (!this.sees(pattern)) return false;
    this.at = pattern.lastIndex;
    return true;
  }

  private skipPast(mark: string, from: number): void {
    const found = this.text.indexOf(mark, from);
    this.at = found === -1 ? this.text.length : found + mark.length;
  }
}
