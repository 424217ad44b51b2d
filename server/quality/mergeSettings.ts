import { isDeepStrictEqual } from 'node:util';
import type { QaSettings } from '@localens/engine/qa';

type Fields = Record<string, unknown>;
type Versions<Value> = { stored: Value; basedOn: Value; given: Value };

const isGroup = (value: unknown): value is Fields | undefined =>
  value === undefined || (typeof value === 'object' && !Array.isArray(value));

/** A form sends an empty list for one that was never set. */
const orNothing = (value: unknown): unknown =>
  Array.isArray(value) && value.length === 0 ? undefined : value;
const isSame = (a: unknown, b: unknown): boolean =>
  // Through JSON, as they are stored: a field that is undefined is not there.
  isDeepStrictEqual(JSON.parse(JSON.stringify([orNothing(a)])), JSON.parse(JSON.stringify([orNothing(b)])));

/**
 * Applies what differs between `basedOn` and `given` to the stored settings. Each rule and each language's formality
 * counts by itself, and a list as a whole. `clashes` names those that someone else has changed in another way.
 */
export function mergeSettings(versions: Versions<QaSettings>): { settings: QaSettings; clashes: string[] } {
  const clashes: string[] = [];

  function merge({ stored, basedOn, given }: Versions<unknown>, path: string[]): unknown {
    if (isSame(given, basedOn)) return stored;
    if (isGroup(stored) && isGroup(basedOn) && isGroup(given)) {
      const names = Object.keys({ ...stored, ...basedOn, ...given });
      const fields = names.map((name) => [
        name,
        merge({ stored: stored?.[name], basedOn: basedOn?.[name], given: given?.[name] }, [...path, name]),
      ]);
      return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
    }
    if (!isSame(stored, basedOn) && !isSame(stored, given)) clashes.push(path.join('.'));
    return given;
  }
  return { settings: merge(versions, []) as QaSettings, clashes };
}
