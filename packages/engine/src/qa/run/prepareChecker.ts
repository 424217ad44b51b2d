import { join, resolve } from 'node:path';
import type { Note } from '../../doctor/Note.ts';
import { compileGlossary } from '../../glossary/compileGlossary.ts';
import type { GlossaryTerm } from '../../glossary/types.ts';
import { contextOf } from '../../rules/checkMessages.ts';
import type { AppStrings } from '../../strings/read/AppStrings.ts';
import { listOf } from '../../text/phrasing.ts';
import { createChecker } from '../createChecker.ts';
import { isRuleOn } from '../isRuleOn.ts';
import type { Formality } from '../register/Cue.ts';
import { formalityOf } from '../register/formalityOf.ts';
import { inferFormality } from '../register/inferFormality.ts';
import type { Checker, CheckerOptions, QaInput, Spellers } from '../types.ts';
import type { LanguageQuality } from './QaReport.ts';
import { settingsOf } from './settingsOf.ts';

type Register = Pick<LanguageQuality, 'formality' | 'isFormalityInferred'>;

/** Makes an app's checker from its config, its dictionaries, and the register that its texts show. */
export async function prepareChecker(
  app: AppStrings,
  inputs: readonly QaInput[],
  { root, terms }: { root: string; terms: readonly GlossaryTerm[] },
): Promise<{ check: Checker; registers: Map<string, Register>; notes: Note[] }> {
  const { dialect, sourceLocale } = app;
  const settings = settingsOf(app.config);
  const locales = [...new Set(inputs.map(({ locale }) => locale))];
  const notes: Note[] = [];

  const registers = new Map<string, Register>();
  const formality: Record<string, Formality> = {};
  for (const locale of isRuleOn('register', settings) ? locales : []) {
    const chosen = formalityOf(locale, settings);
    const own =
      chosen ??
      inferFormality(
        inputs.filter((it) => it.locale === locale),
        locale,
        sourceLocale,
      );
    if (own) formality[locale] = own;
    if (own) registers.set(locale, { formality: own, isFormalityInferred: !chosen });
  }
  const inferred = [...registers].flatMap(([locale, it]) =>
    it.isFormalityInferred ? `${locale} ${it.formality}` : [],
  );
  if (inferred.length > 0)
    notes.push({
      level: 'detail',
      message: `Most texts address the reader so: ${listOf(inferred)}. Set "formality" in the config to choose.`,
    });

  let spellers: Spellers | undefined;
  if (isRuleOn('spelling', settings)) {
    const { describeMissingDictionaries, loadSpellers } = await import('../spelling/loadSpellers.ts');
    const named = app.config.qa?.dictionaries ?? [];
    const folders = [join(root, app.path), root].flatMap((base) =>
      [...named, 'dictionaries'].map((folder) => resolve(base, folder)),
    );
    spellers = await loadSpellers(locales, [...new Set(folders)]);
    const message = describeMissingDictionaries(locales, spellers);
    if (message) notes.push({ level: 'notice', message });
  }

  const check = await createChecker({
    dialect,
    settings: { ...settings, formality },
    sourceLocale,
    spellers,
    glossary: terms.length > 0 ? compileGlossary(terms, sourceLocale) : undefined,
    canResolve: createResolver(app),
  });
  return { check, registers, notes };
}

function createResolver({ project }: AppStrings): CheckerOptions['canResolve'] {
  const { catalog } = project;
  const keys = new Map(catalog.keys.map((key) => [catalog.nameOf(key), key]));
  return (reference, name) => {
    const key = keys.get(name);
    return !key || contextOf(project, key).canResolve(reference);
  };
}
