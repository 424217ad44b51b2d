import { callsNamed, type LinkedCode } from '../../linking/linkCode.ts';
import { isNothing, type Values } from '../../linking/values.ts';
import { VUE_INSTANCE } from '../../scanners/vue/instance.ts';
import { InlineKeys } from '../InlineKeys.ts';

const COMPONENT = new RegExp(`^(?:${VUE_INSTANCE}|defineComponent|defineOptions|Vue\\.(?:extend|mixin))$`);

/** By path, the keys that a file gives to `useI18n` or to its component's `i18n` option. */
export function findLocalKeys(code: LinkedCode): Map<string, InlineKeys> {
  const { evaluator } = code;
  const byPath = new Map<string, InlineKeys>();
  function add(path: string, options: Values): void {
    const objects = options.filter(({ kind }) => kind === 'object');
    const messages = ['messages', 'sharedMessages']
      .flatMap((name) => evaluator.property(objects, name))
      .filter((value) => !isNothing(value));
    if (messages.length === 0) return;
    const keys = byPath.get(path) ?? new InlineKeys(evaluator);
    keys.addByLocale(messages);
    byPath.set(path, keys);
  }

  for (const site of callsNamed(code, /^useI18n$/)) add(site.place.module.path, evaluator.argument(site, 0));
  for (const site of callsNamed(code, COMPONENT)) {
    add(site.place.module.path, evaluator.property(evaluator.argument(site, 0), 'i18n'));
  }
  return byPath;
}
