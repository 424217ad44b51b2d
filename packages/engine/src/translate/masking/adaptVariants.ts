import { pluralCategories } from '../../locales/pluralCategories.ts';
import { readLocals, VARIANTS_MARK } from '../../syntaxes/inlang.ts';
import type { Languages } from '../types.ts';
import { adaptPlural } from './adaptPlural.ts';
import type { Branch } from './Part.ts';
import type { Messages } from './splitMessages.ts';

/** inlang's variants for the target language. A selector is a variant's conditions: `countPlural=one, role=*`. */
export function adaptVariants(source: string, variants: Branch[], languages: Languages): Messages {
  const structure: { declarations?: string[] } = JSON.parse(source.slice(VARIANTS_MARK.length));
  let branches = variants;
  for (const [local, { input, type }] of readLocals(structure.declarations ?? [])) {
    if (type === 'select') continue;
    const condition = new RegExp(String.raw`(?<=(?:^|,)\s*${local}\s*=\s*)[^\s,]+`);
    const withValue = (conditions: string, value: string): string => conditions.replace(condition, value);
    const groups = new Map<string, Branch[]>();
    for (const branch of branches) {
      const others = withValue(branch.selector, '*');
      groups.set(others, [...(groups.get(others) ?? []), branch]);
    }

    branches = [...groups].flatMap(([others, group]) => {
      const values = group.map(({ selector }) => condition.exec(selector)?.[0] ?? '*');
      const hasCatchAll = values.includes('*');
      if (values.every((it) => it === '*') || !(hasCatchAll || values.includes('other'))) return group;
      const own = group.map((it, index) => ({ ...it, selector: values[index]?.replace('*', 'other') ?? '' }));
      // Without a catch-all, a count whose form is missing shows the key, however rare it is.
      const all = hasCatchAll
        ? undefined
        : [...(pluralCategories(languages.targetLocale, type)?.keys() ?? [])];
      return adaptPlural({ type, names: [input], branches: own }, languages, all).map((it) => ({
        ...it,
        selector: withValue(others, hasCatchAll && it.selector === 'other' ? '*' : it.selector),
      }));
    });
  }
  return {
    branches,
    join(texts) {
      const match = Object.fromEntries(branches.map(({ selector }, index) => [selector, texts[index]]));
      return VARIANTS_MARK + JSON.stringify({ ...structure, match });
    },
  };
}
