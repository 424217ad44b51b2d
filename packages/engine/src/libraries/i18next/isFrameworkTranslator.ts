import type { Evaluator } from '../../linking/Evaluator.ts';
import { literalsOf } from '../../linking/toPlainData.ts';
import { type Foreign, isCallSite } from '../../linking/values.ts';
import { VUE_INSTANCE } from '../../scanners/vue/instance.ts';

/** Whether a value is the unscoped `t` that Vue's plugin installs, or that of an instance in Svelte's context. */
export function isFrameworkTranslator(evaluator: Evaluator, { from, steps }: Foreign): boolean {
  const [first, second] = steps;
  if (from === 'svelte' && first === 'getContext' && isCallSite(second)) {
    const isInstance = literalsOf(evaluator, evaluator.argument(second, 0)).some((name) =>
      name.startsWith('i18n'),
    );
    return isInstance && steps.length === 3 && steps[2] === 't';
  }
  if (from !== VUE_INSTANCE || !isCallSite(first)) return false;
  if (second === '$i18next') return steps.length === 3 && steps[2] === 't';
  // A component may set its own namespace or messages, itself or through a mixin. Its keys are then not sure.
  const options = evaluator.argument(first, 0);
  const isScoped =
    first.place.module.blocks?.some(({ name }) => name === 'i18n') ||
    ['i18nOptions', 'mixins', 'extends'].some((name) =>
      evaluator.property(options, name).some(({ kind }) => kind !== 'constant'),
    );
  return second === '$t' && steps.length === 2 && !isScoped;
}
