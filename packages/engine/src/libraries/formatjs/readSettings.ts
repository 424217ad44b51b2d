import { callsNamed } from '../../linking/linkCode.ts';
import { mergeNames, type Names, namesOf } from '../../linking/members.ts';
import { literalsOf, toPlainData } from '../../linking/toPlainData.ts';
import type { Values } from '../../linking/values.ts';
import { loadSyntax } from '../../syntaxes/loadSyntax.ts';
import type { Syntax } from '../../syntaxes/Syntax.ts';
import type { LibraryContext } from '../Library.ts';

export interface Settings {
  /** The language of the default messages. */
  defaultLocale: string | undefined;
  /** The names of `defaultRichTextElements`. */
  elements: Names;
  showsEmptyMessages: boolean;
  syntax: Syntax;
}

const SETUP = /(?:^|\.)(?:\w*IntlProvider|createIntl)$/;

export async function readSettings({ code, dependencies }: LibraryContext): Promise<Settings> {
  const { evaluator } = code;
  const setups = callsNamed(code, SETUP).map((site) => evaluator.argument(site, 0));
  const setting = (name: string): Values => evaluator.property(setups.flat(), name);
  // Props that are only handed on say nothing of this rare setting.
  const elements = setups
    .filter((setup) => namesOf(evaluator, setup).names.includes('defaultRichTextElements'))
    .map((setup) => namesOf(evaluator, evaluator.property(setup, 'defaultRichTextElements')));
  const locales = new Set(literalsOf(evaluator, setting('defaultLocale')));
  const major = Number(/^\D*(\d+)/.exec(dependencies.get('react-intl') ?? '')?.[1] ?? Infinity);
  return {
    defaultLocale: locales.size === 1 ? [...locales][0] : undefined,
    elements: mergeNames(...elements),
    showsEmptyMessages: toPlainData(evaluator, setting('fallbackOnEmptyString')) === false,
    syntax: await loadSyntax({ id: 'icu', tags: major > 3, ...(major <= 2 && { hasLegacyEscapes: true }) }),
  };
}
