import { findPluralFamilies } from '../catalog/findPluralFamilies.ts';
import type { Project } from '../rules/Rule.ts';
import { createUniversalCheck } from './createUniversalCheck.ts';
import type { TiedApp } from './tieApps.ts';

/** An app as the rules see it. */
export function projectOf({ app, opened, ties }: TiedApp): Project {
  const { catalog, runtime, code } = opened;
  return {
    ...ties,
    catalog,
    runtime,
    modules: code.modules,
    pluralForms: findPluralFamilies(catalog, runtime, ties.usage),
    isUniversal: createUniversalCheck(opened, app.config.ignoreStrings ?? []),
  };
}
