import type { RuleId } from '../report/vocabulary.ts';
import type { DeclaredType } from './DeclaredType.ts';

/**
 * Where a value comes from, with names already resolved by lexical scope.
 * It keeps of a language only what can carry a key or a translator. A string is a literal.
 */
export type Expression =
  | string
  | { kind: 'unknown' }
  /** Null also stands for undefined. */
  | { kind: 'constant'; value: boolean | number | null }
  /** The name `*` is the whole module. */
  | { kind: 'import'; from: string; name: string }
  /** A name that the file does not declare. */
  | { kind: 'global'; name: string }
  | { kind: 'template'; parts: Expression[] }
  | { kind: 'either'; options: Expression[] }
  | { kind: 'fallback'; value: Expression; otherwise: Expression }
  | { kind: 'member'; object: Expression; property: Expression }
  /** The values of a collection: each in turn, or only some of them. */
  | { kind: 'item'; of: Expression; visits: 'each' | 'some' }
  | { kind: 'key'; of: Expression }
  | { kind: 'parameter'; of: FunctionExpression; index: number }
  | ArrayExpression
  | Call
  | FunctionExpression
  | ObjectExpression
  | Variable;

export interface Variable {
  kind: 'variable';
  name: string;
  /** Everything that is ever assigned to it. */
  values: Expression[];
  isTopLevel: boolean;
  type?: DeclaredType | undefined;
}

export interface ObjectExpression {
  kind: 'object';
  properties: Map<string, Expression>;
  spreads: Expression[];
  /** Values under names that are computed at run time. */
  computed: Expression[];
}

export interface ArrayExpression {
  kind: 'array';
  items: Expression[];
  /** False once spreading, mapping or filtering has moved the items. */
  isPositional: boolean;
}

export interface FunctionExpression {
  kind: 'function';
  returns: Expression[];
  parameterTypes?: (DeclaredType | undefined)[];
  returnType?: DeclaredType | undefined;
}

/** A function call, or a component in markup, whose one argument is then its props. */
export interface Call {
  kind: 'call';
  callee: Expression;
  /** The callee as written, up to its last two names: `t`, `t.rich`, `props.t`. */
  name: string;
  args: Expression[];
  offset: number;
  /** The function that it is written in. */
  owner: FunctionExpression | undefined;
  /** A condition in that function decides whether it runs. */
  isGuarded: boolean;
  /** Its result is processed further, so placeholders may be filled later. */
  isReworked: boolean;
  /** It is behind `if (false)`. */
  isDead?: boolean;
  /** Of its result, where a type argument gives that. */
  type?: DeclaredType;
}

export interface HardcodedText {
  rule: Extract<RuleId, `hardcoded-${string}` | 'locale-ternary'>;
  text: string;
  offset: number;
  /** The element, attribute, function or variable that takes the text. */
  holder: string;
}

/** A comment addressed to Localens, with the range of code that it speaks of. */
export type Directive = { start: number; end: number } & (
  | { kind: 'ignore' }
  | { kind: 'keys'; keys: string[] }
  | { kind: 'note'; text: string }
);

/** A block of a Vue file that is neither template, script nor style, such as `<i18n>`. */
export interface CustomBlock {
  name: string;
  attributes: Map<string, string>;
  text: string;
  offset: number;
}

/** What one source file says, whatever the i18n library. It survives `structuredClone`. */
export interface FileFacts {
  path: string;
  lineStarts: number[];
  calls: Call[];
  /** Property reads such as `messages.home.title`. */
  reads: Expression[];
  /** The modules that it imports, as written. */
  imports: string[];
  exports: Map<string, Expression>;
  /** The modules of `export * from`. */
  reexports: string[];
  /** Those of the top level. */
  variables: Map<string, Variable>;
  /** The types that it declares, by name. */
  types?: Map<string, DeclaredType | undefined>;
  /** String literals that could be keys. */
  strings: string[];
  hardcoded: HardcodedText[];
  directives: Directive[];
  blocks?: CustomBlock[];
  /** Set if the file, or its template, could not be read. */
  failure?: { reason: string; offset: number; mayUseKeys: boolean };
}

export const UNKNOWN: Expression = { kind: 'unknown' };
export const NOTHING: Expression = { kind: 'constant', value: null };

export function emptyFacts(path: string, lineStarts: number[]): FileFacts {
  return {
    path,
    lineStarts,
    calls: [],
    reads: [],
    imports: [],
    exports: new Map(),
    reexports: [],
    variables: new Map(),
    strings: [],
    hardcoded: [],
    directives: [],
  };
}

/** The reason of a `failure`. */
export const TOO_DEEP = 'it nests too deeply';
