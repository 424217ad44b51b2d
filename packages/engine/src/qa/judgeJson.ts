import { correspond, messagesInList } from '../rules/messagesInList.ts';
import type { Syntax } from '../syntaxes/Syntax.ts';
import type { MessageJudge } from './createMessageJudge.ts';
import type { QaFinding, QaInput } from './types.ts';
import { Wording } from './wording/Wording.ts';

const MAX_DEPTH = 50;

/** Judges a list, a number or a boolean. A rule may report on several items. */
export function judgeJson(input: QaInput, syntax: Syntax, judge: MessageJudge): QaFinding[] {
  const value = parse(input.text);
  const original = input.source === undefined ? undefined : parse(input.source);
  const kind = kindOf(original ?? value);
  if (value === undefined || kindOf(value) !== kind)
    return [{ rule: 'message-syntax', severity: 'error', message: `The value must be ${kind}.` }];

  const items = messagesInList(value, syntax);
  const sources = messagesInList(original, syntax);
  const isPaired = correspond(items, sources);
  // Code reads a list as data, or asks for one item, so no call has to pass what every item takes.
  const calls = input.context?.calls?.map((call) => ({
    ...call,
    isRequired: false,
    rendering: call.rendering === 'probe' ? ('raw' as const) : call.rendering,
  }));
  const context = { isOrphan: input.context?.isOrphan, calls };

  return [...items].flatMap(([item, message]) => {
    const source = isPaired ? sources.get(item) : undefined;
    const itemInput = {
      key: input.key,
      locale: input.locale,
      text: message.text,
      source: source?.text,
      context,
    };
    return judge(itemInput, message, source && new Wording(source)).map(
      ({ rule, severity, message: text }) => ({
        rule,
        severity,
        message: `In item ${item}: ${text}`,
      }),
    );
  });
}

function parse(text: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return nestsWithin(value, MAX_DEPTH) ? value : undefined;
  } catch {
    return undefined;
  }
}

function nestsWithin(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return true;
  return depth > 0 && Object.values(value).every((item) => nestsWithin(item, depth - 1));
}

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'a list in JSON, such as ["one", "two"]';
  if (typeof value === 'number') return 'a number, such as 12 or 0.5';
  if (typeof value === 'boolean') return 'true or false';
  if (typeof value === 'string') return 'a text in double quotes';
  return value ? 'an object in JSON' : `valid JSON, at most ${MAX_DEPTH} levels deep`;
}
