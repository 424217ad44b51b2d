import type {
  ArrayExpression,
  Call,
  FileFacts,
  FunctionExpression,
  ObjectExpression,
} from '../scanners/facts.ts';

/** Stands in a text for a part that only the running app knows. */
export const WILDCARD = '\0';

/** How sure it is that a value arrives where it is used. Larger is weaker. */
export const Certainty = {
  direct: 0,
  /** It arrives unless a condition stops it: an item of a loop, a value of a reassigned variable. */
  each: 1,
  /** It may never arrive: an entry of a table that is indexed at run time. */
  maybe: 2,
  /** Some caller passes it, and callers that were not found may pass others. */
  passed: 3,
} as const;
export type Certainty = (typeof Certainty)[keyof typeof Certainty];

/** Where an expression is evaluated. Without a frame, a parameter is whatever any caller passes. */
export interface Place {
  module: FileFacts;
  frame?: Frame | undefined;
}

export interface CallSite {
  call: Call;
  place: Place;
}

/** One call of a function. The parent is the frame in which the function was created. */
export interface Frame {
  fn: FunctionExpression;
  site: CallSite;
  parent: Frame | undefined;
  depth: number;
}

/** A property name, a call, or being the argument with which a package calls back. */
export type Step = string | CallSite | { callbackArgument: number };

export type Value = { certainty: Certainty } & (
  | { kind: 'unknown' }
  | { kind: 'text'; text: string }
  | { kind: 'constant'; value: boolean | number | null }
  | { kind: 'array'; node: ArrayExpression; place: Place }
  | { kind: 'object'; node: ObjectExpression; place: Place }
  | { kind: 'function'; node: FunctionExpression; place: Place }
  | { kind: 'module'; module: FileFacts }
  /**
   * Something from outside the scanned code, with all that was done to it since the import.
   * `from` is a package, or the path of a data file. Libraries read their API off the steps.
   */
  | { kind: 'foreign'; from: string; steps: readonly Step[] }
);
export type Foreign = Extract<Value, { kind: 'foreign' }>;
export type Text = Extract<Value, { kind: 'text' }>;
export type Values = readonly Value[];

export const UNKNOWN_VALUES: Values = [{ kind: 'unknown', certainty: Certainty.maybe }];
export const NO_VALUE: Values = [{ kind: 'constant', value: null, certainty: Certainty.direct }];

export function textValue(text: string, certainty: Certainty = Certainty.direct): Text {
  return { kind: 'text', text, certainty };
}

export function weaken(values: Values, certainty: Certainty): Values {
  if (certainty === Certainty.direct) return values;
  return values.map((value) => (value.certainty >= certainty ? value : { ...value, certainty }));
}

export function weaker(a: Certainty, b: Certainty): Certainty {
  return a > b ? a : b;
}

export function isNothing(value: Value): boolean {
  return value.kind === 'constant' && value.value === null;
}

export function isCallSite(step: Step | undefined): step is CallSite {
  return typeof step === 'object' && 'call' in step;
}

/** Each value as text, with a wildcard for what is unknown. Null, booleans and collections give none. */
export function textsOf(values: Values): Text[] {
  const texts: Text[] = [];
  let hasWildcard = values.length === 0;
  for (const value of values) {
    if (value.kind === 'text') texts.push(value);
    else if (value.kind === 'unknown' || value.kind === 'foreign') hasWildcard = true;
    else if (value.kind === 'constant' && typeof value.value === 'number') {
      texts.push(textValue(String(value.value), value.certainty));
    }
  }
  if (hasWildcard) texts.push(textValue(WILDCARD, Certainty.maybe));
  return texts;
}
