import { callsNamed, type LinkedCode } from '../../linking/linkCode.ts';
import { literalsOf } from '../../linking/toPlainData.ts';
import type { Values } from '../../linking/values.ts';

/** The first arguments of the calls with some names. */
export function argumentsOf(code: LinkedCode, name: RegExp): Values {
  return callsNamed(code, name).flatMap((site) => code.evaluator.argument(site, 0));
}

/** The texts that some options hold, in the order of their names. */
export function optionTexts({ evaluator }: LinkedCode, options: Values, names: readonly string[]): string[] {
  return names.flatMap((name) => literalsOf(evaluator, evaluator.property(options, name)));
}

export function importsPackage({ modules }: LinkedCode, name: RegExp): boolean {
  return modules.some(({ imports }) => imports.some((from) => name.test(from)));
}
