// inlang's i18next plugin makes one message of `item_one`, `item_other` and `item_male`.
import type { Runtime } from '../Library.ts';

const PLURAL = /^(.+)_(zero|one|two|few|many|other)$/;

export const SUFFIXED_PLURALS: Runtime['plurals'] = {
  parse(path) {
    const [, base, category] = PLURAL.exec(path) ?? [];
    return base && category ? { base, type: 'cardinal', category } : undefined;
  },
};

/** The key itself, and the message that it is a variant of if its suffixes are a plural or a context. */
export function namesOfVariant(path: string): string[] {
  const base = PLURAL.exec(path)?.[1] ?? path;
  return [path, base, base.replace(/_[^_.]+$/, '')];
}
