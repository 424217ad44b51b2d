import type { LinkedCode } from '../linking/linkCode.ts';
import { literalsOf } from '../linking/toPlainData.ts';

const DEFAULT_LOCALE = /^(?:default|fallback|source)_?(?:locale|language|lang|lng)$/i;

/** `const defaultLocale = 'en'`, and `defaultLocale` in an exported object or its `i18n` property. */
export function findDefaultLocales({ modules, evaluator }: LinkedCode): string[] {
  const values = modules.flatMap((module) => {
    const named = [...module.variables.values()].filter(({ name }) => DEFAULT_LOCALE.test(name));
    const exported = /i18n|intl|config/.test(module.path) ? [...module.exports.values()] : [];
    const objects = exported.flatMap((value) => evaluator.evaluate(value, { module }));
    return [
      ...named.flatMap((variable) => evaluator.evaluate(variable, { module })),
      ...evaluator.property([...objects, ...evaluator.property(objects, 'i18n')], 'defaultLocale'),
    ];
  });
  return literalsOf(evaluator, values);
}
