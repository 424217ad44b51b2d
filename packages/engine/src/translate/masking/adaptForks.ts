import { pluralCategories } from '../../locales/pluralCategories.ts';
import type { Syntax } from '../../syntaxes/Syntax.ts';
import type { Languages } from '../types.ts';
import { adaptPlural } from './adaptPlural.ts';
import { type Branch, type Fork, isFork, type Part } from './Part.ts';

const FLUTTER_FORMS = ['zero', 'one', 'two'];
const PIPE_FORMS = [
  { category: '=0', counts: [0] },
  { category: '=1', counts: [1] },
  { category: 'other', counts: [5, 2, 21] },
];

/** Gives each plural of a message the forms of the target language. */
export function adaptForks(parts: readonly Part[], syntax: Syntax, languages: Languages): Part[] {
  function adapt(fork: Fork): Branch[] {
    const { type, name, offset } = fork;
    if (type === 'select') return fork.branches;
    if (syntax.spec.id === 'vue-i18n') return labelPipes(fork.branches, syntax);
    const branches = syntax.spec.id === 'gen-l10n' ? nameAsFlutter(fork.branches, languages) : fork.branches;
    return adaptPlural({ type, names: [name], offset, branches }, languages);
  }
  return parts.map((part) => {
    if (!isFork(part)) return part;
    const branches = adapt(part).map((it) => ({ ...it, parts: adaptForks(it.parts, syntax, languages) }));
    return { ...part, branches };
  });
}

/** vue-i18n chooses by position, alike in every language, so a translation has as many forms as its source. */
function labelPipes(branches: readonly Branch[], { countNames: names = [] }: Syntax): Branch[] {
  return branches.map((branch, index) => {
    const form = branches.length > PIPE_FORMS.length ? undefined : PIPE_FORMS.at(index - branches.length);
    return { ...branch, form: form && { ...form, names } };
  });
}

/** To Flutter `=1` and `one` are the same branch, which is exact in a language without that form. */
function nameAsFlutter(branches: readonly Branch[], { targetLocale }: Languages): Branch[] {
  const categories = pluralCategories(targetLocale, 'cardinal');
  return branches.map((branch) => {
    const selector = branch.selector.replaceAll(' ', '');
    const count = FLUTTER_FORMS.findIndex((form, index) => selector === form || selector === `=${index}`);
    const form = FLUTTER_FORMS[count];
    if (form === undefined || selector === 'one') return branch;
    return { ...branch, selector: categories?.has(form) ? form : `=${count}` };
  });
}
