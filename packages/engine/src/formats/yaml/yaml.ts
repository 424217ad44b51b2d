import { isAlias, isMap, isScalar, isSeq, type ParsedNode, parseDocument, type YAMLMap } from 'yaml';
import { isLocaleName, languageOf } from '../../locales/localeNames.ts';
import {
  createTreeFormat,
  FormatError,
  Group,
  MAX_VALUES,
  NO_OBJECT,
  TOO_MANY_VALUES,
} from '../createTreeFormat.ts';
import { explainYamlError, withLineFeeds } from './explainYamlError.ts';

const BRACED_TEXT = 'a text that starts with a brace must be in quotes';

interface Reading {
  anchors: Map<string, unknown>;
  /** How many members `<<` has copied. */
  merged: number;
}

/** YAML 1.2, as the loaders of JavaScript read it: `no` and `on` are text, and `<<` merges. */
export const yaml = createTreeFormat((text, origin) => {
  const { contents, errors } = parseDocument(withLineFeeds(text), { prettyErrors: false, uniqueKeys: false });
  const [error] = errors;
  if (error) {
    const { message, offset } = explainYamlError(text, error);
    throw new FormatError(message, offset);
  }

  const anchors = new Map<string, unknown>();
  const root = toValue(contents, { anchors, merged: 0 }) ?? new Group();
  if (!(root instanceof Group)) throw new FormatError(NO_OBJECT, contents?.range[0] ?? 0);
  return (origin && underLocaleKey(root, origin.locale, new Set(anchors.values()))) ?? root;
});

/** Rails puts all messages under the locale. Beside that key there may only be anchors for reuse. */
function underLocaleKey(root: Group, locale: string, anchored: ReadonlySet<unknown>): Group | undefined {
  const isOwn = (name: string): boolean => isLocaleName(name) && languageOf(name) === languageOf(locale);
  const members = [...root.members];
  const own = members.find(([name]) => name === locale || isOwn(name));
  if (!own || members.some((member) => member !== own && !anchored.has(member[1].value))) return undefined;
  const messages = own[1].value ?? new Group();
  return messages instanceof Group ? messages : undefined;
}

function toValue(node: ParsedNode | null, reading: Reading): unknown {
  if (!node) return null;
  const { anchors } = reading;
  if (isAlias(node)) {
    if (anchors.has(node.source)) return anchors.get(node.source);
    const reason = `no anchor before it defines *${node.source}; a text that starts with * must be in quotes`;
    throw new FormatError(reason, node.range[0]);
  }
  let value: unknown;
  if (isMap(node)) value = toGroup(node, reading);
  else if (isSeq(node)) value = node.items.map((item) => toValue(item, reading));
  else value = typeof node.value === 'object' && node.value !== null ? node.source : node.value;
  if (node.anchor) anchors.set(node.anchor, value);
  return value;
}

function toGroup(map: YAMLMap.Parsed, reading: Reading): Group {
  const group = new Group(map.range[0]);
  for (const { key, value } of map.items) {
    // `{name}` and `{{name}}` are objects to YAML, which the app would print as such.
    if ((map.flow && !value) || isMap(key) || isSeq(key)) throw new FormatError(BRACED_TEXT, map.range[0]);
    const offset = key.range[0];
    const name = toValue(key, reading);
    if (typeof name === 'object' && name !== null)
      throw new FormatError('a key refers to a list or an object', offset);
    const content = toValue(value, reading);
    if (isScalar(key) && key.type === 'PLAIN' && key.source === '<<')
      mergeInto(group, content, offset, reading);
    else
      group.define(String(isScalar(key) && typeof name === 'boolean' ? key.source : name), content, offset);
  }
  return group;
}

/** The group's own members win, wherever they stand, and then the earlier source. */
function mergeInto(group: Group, sources: unknown, offset: number, reading: Reading): void {
  for (const source of Array.isArray(sources) ? sources : [sources]) {
    if (!(source instanceof Group)) throw new FormatError('"<<" can only merge objects', offset);
    if ((reading.merged += source.members.size) > MAX_VALUES) throw new FormatError(TOO_MANY_VALUES, offset);
    for (const [name, member] of source.members) {
      if (!group.members.has(name)) group.merge(name, member.value, member.offset);
    }
  }
}
