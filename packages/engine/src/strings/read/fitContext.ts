import type { Names } from '../../linking/members.ts';
import { WILDCARD } from '../../linking/values.ts';
import { MAX_USAGES_PER_KEY } from '../limits.ts';
import type { KeyContext, KeyUsage } from '../types.ts';

const MAX_NAMES = 100;
const MAX_NAME_LENGTH = 200;
const MAX_SNIPPET_LENGTH = 500;
const MAX_REMARK_LENGTH = 5000;
const MAX_INT32 = 2 ** 31 - 1;

/** Without repeats and empty fields, and within a server's limits: no context may fail a push. */
export function fitContext(context: KeyContext): KeyContext {
  const { usages = [], calls = [], defaultValues = [], notes = [], description = '', maxLength } = context;
  const remarks = (texts: string[]): string[] =>
    firstDistinct(texts.filter(Boolean).map((text) => fit(text, MAX_REMARK_LENGTH)));
  const fitted = {
    ...context,
    usages: firstDistinct(usages).map(fitUsage),
    calls: firstDistinct(
      calls.map((call) => ({ ...call, values: fitNames(call.values), tags: fitNames(call.tags) })),
    ),
    arguments: fitNames({ names: context.arguments ?? [], isOpen: false }).names,
    defaultValues: remarks(defaultValues),
    description: fit(description.trim(), MAX_REMARK_LENGTH),
    notes: remarks(notes),
    maxLength: maxLength !== undefined && maxLength <= MAX_INT32 ? maxLength : undefined,
  };
  return Object.fromEntries(
    Object.entries(fitted).filter(([, value]) =>
      Array.isArray(value) ? value.length > 0 : value || value === 0,
    ),
  );
}

function firstDistinct<Item>(items: readonly Item[]): Item[] {
  if (items.length < 2) return [...items];
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()].slice(
    0,
    MAX_USAGES_PER_KEY,
  );
}

function fitUsage({ component, snippet, ...usage }: KeyUsage): KeyUsage {
  return {
    ...usage,
    ...(component && { component: fit(component, MAX_NAME_LENGTH) }),
    ...(snippet && { snippet: fit(snippet, MAX_SNIPPET_LENGTH) }),
  };
}

function fitNames({ names, isOpen }: Names): Names {
  const distinct = [...new Set(names)];
  const kept = distinct
    .filter((name) => !name.includes(WILDCARD) && fit(name, MAX_NAME_LENGTH) === name)
    .slice(0, MAX_NAMES);
  return { names: kept, isOpen: isOpen || kept.length < distinct.length };
}

function fit(text: string, maxLength: number): string {
  const short = text.length > maxLength ? `${text.slice(0, maxLength - 1)}…` : text;
  return short.replaceAll('\0', '\uFFFD').toWellFormed();
}
