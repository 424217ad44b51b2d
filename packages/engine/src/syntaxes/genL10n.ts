import { excerpt, quote } from '../text/phrasing.ts';
import { MAX_MESSAGE_DEPTH, NESTS_TOO_DEEPLY } from './limitNesting.ts';
import type { Choice, MessageNode, ParseResult, Syntax } from './Syntax.ts';
import type { SpecOf } from './SyntaxSpec.ts';

interface Options {
  usesEscaping: boolean;
  relaxedNames: ReadonlySet<string> | undefined;
}

const OPENING = /\{\s*(\w+)\s*(?:(\})|,\s*(\w+)\s*,)/y;
const DATE_FORMAT = /\s*::\s*[\w+]+\s*\}/y;
const SELECTOR = /\s*(=\s*\d+|\w+)\s*\{/y;
const CLOSING = /\s*\}/y;
const NAME_AFTER_BRACE = /\{\s*(\w+)/y;
/** `Intl.pluralLogic` has no exact branches, so the generator gives it these as forms. */
const EXACT_FORMS: Record<string, string> = { '=0': '=0', '=1': 'one', '=2': 'two' };

class Refusal extends Error {}

/** The ICU of Flutter's generator. It knows no `#`, offsets, ordinals, number formats or tags. */
export function createGenL10nSyntax(settings: Omit<SpecOf<'gen-l10n'>, 'id'>): Syntax {
  const options = { ...settings, relaxedNames: settings.relaxedNames && new Set(settings.relaxedNames) };
  return {
    spec: { id: 'gen-l10n', ...settings },
    spell: (name) => `{${name}}`,
    parse(text): ParseResult {
      if (!(options.usesEscaping ? /[{}']/ : /[{}]/).test(text)) return [text];
      try {
        return new Parser(text, options).readMessage(0);
      } catch (error) {
        if (error instanceof Refusal) return { about: 'syntax', reason: error.message };
        throw error;
      }
    },
  };
}

class Parser {
  private readonly text: string;
  private readonly options: Options;
  private at = 0;

  constructor(text: string, options: Options) {
    this.text = text;
    this.options = options;
  }

  /** Stops before the brace that closes a branch. */
  readMessage(depth: number): MessageNode[] {
    if (depth > MAX_MESSAGE_DEPTH) throw new Refusal(NESTS_TOO_DEEPLY.reason);
    const nodes: MessageNode[] = [];
    let literal = '';
    while (this.at < this.text.length) {
      const character = this.text.charAt(this.at);
      if (character === '}' && depth > 0) break;
      if (character === '}' && !this.options.relaxedNames)
        throw this.refusal('a closing brace has no opening one');
      if (character === "'" && this.options.usesEscaping) literal += this.readQuoted();
      else if (character === '{' && this.opensArgument()) {
        nodes.push(literal, this.readArgument(depth));
        literal = '';
      } else literal += this.text.charAt(this.at++);
    }
    return [...nodes, literal].filter((node) => node !== '');
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private refusal(reason: string, at = this.at): Refusal {
    return new Refusal(`${reason} at ${excerpt(this.text.slice(at))}`);
  }

  private opensArgument(): boolean {
    NAME_AFTER_BRACE.lastIndex = this.at;
    return this.options.relaxedNames?.has(NAME_AFTER_BRACE.exec(this.text)?.[1] ?? '') ?? true;
  }

  private readQuoted(): string {
    const end = this.text.indexOf("'", this.at + 1);
    if (end === -1)
      throw this.refusal(`with use-escaping an apostrophe is written twice, but one stands alone`);
    const quoted = this.text.slice(this.at + 1, end);
    this.at = end + 1;
    return quoted || "'";
  }

  private readArgument(depth: number): MessageNode {
    const start = this.at;
    const [, name, isSimple, type] = this.match(OPENING) ?? [];
    if (name === undefined) throw this.refusal('a placeholder is malformed or not closed');
    if (isSimple) return { kind: 'argument', name };
    if ((type === 'date' || type === 'time') && this.match(DATE_FORMAT))
      return { kind: 'argument', name, format: type };
    if (type !== 'plural' && type !== 'select')
      throw this.refusal('gen-l10n knows no such placeholder', start);

    const choice: Choice = {
      kind: 'choice',
      name,
      type: type === 'plural' ? 'cardinal' : type,
      branches: new Map(),
    };
    while (!this.match(CLOSING)) {
      const selector = this.match(SELECTOR)?.[1]?.replace(/\s+/, '');
      if (selector === undefined)
        throw this.refusal('a branch is malformed, or a brace is not closed', start);
      const form = selector.startsWith('=') && type === 'plural' ? EXACT_FORMS[selector] : selector;
      if (form === undefined)
        throw this.refusal(`gen-l10n allows only =0, =1 and =2, not ${quote(selector)},`, start);
      choice.branches.set(form, this.readMessage(depth + 1));
      if (!this.match(CLOSING)) throw this.refusal('a brace is not closed', start);
    }
    if (!choice.branches.has('other')) throw this.refusal('the "other" branch is missing', start);
    return choice;
  }
}
