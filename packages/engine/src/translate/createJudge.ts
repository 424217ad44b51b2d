import type { CompiledGlossary } from '../glossary/compileGlossary.ts';
import { blocksSaving } from '../qa/blocksSaving.ts';
import { createChecker } from '../qa/createChecker.ts';
import type { QaFinding, QaSettings } from '../qa/types.ts';
import type { QaRuleId } from '../qa/vocabulary.ts';
import { SLOT } from '../qa/wording/Phrase.ts';
import type { Dialect } from '../strings/types.ts';
import { loadSyntax } from '../syntaxes/loadSyntax.ts';
import { excerpt } from '../text/phrasing.ts';
import { checkMarks } from './checkMarks.ts';
import { proseOf } from './marked.ts';
import { readProse } from './readProse.ts';
import type { Item, Languages } from './types.ts';

export interface JudgeOptions extends Languages {
  /** Sentences need none. */
  dialect?: Dialect | undefined;
  glossary?: CompiledGlossary | undefined;
  settings?: QaSettings | undefined;
}

export interface Judgement {
  /** Any of these refuses the text. */
  problems: string[];
  /** These are worth another try. */
  doubts: string[];
}

export type Judge = (item: Item, text: string) => Judgement;

export const PLAIN_DIALECT: Dialect = {
  library: 'none',
  syntax: { id: 'placeholders', trims: false },
  showsEmptyMessages: true,
  tagsAreArguments: false,
  globalValues: { names: [], isOpen: false },
};

/** A project may turn these down for what people write, but not for what a machine does. */
const STRUCTURAL = new Set<string>([
  'placeholder-mismatch',
  'message-syntax',
  'plural-forms',
  'tag-mismatch',
]);
/** Their warnings mean a lost link, or a lost or invented address. */
const STRICT = new Set<QaRuleId>(['tag-mismatch', 'url-mismatch']);

export async function createJudge(options: JudgeOptions): Promise<Judge> {
  const { dialect = PLAIN_DIALECT, glossary, sourceLocale, targetLocale } = options;
  const rules = Object.entries(options.settings?.rules ?? {}).filter(
    ([rule, level]) => level === 'error' || !(STRUCTURAL.has(rule) || rule === 'length-limit'),
  );
  const settings = { ...options.settings, rules: Object.fromEntries(rules) };
  const syntax = await loadSyntax(dialect.syntax);
  const checkMessage = await createChecker({ dialect, settings, sourceLocale, glossary });
  const checkProse = await createChecker({ dialect: PLAIN_DIALECT, settings, sourceLocale, glossary });
  const refuses = (finding: QaFinding): boolean =>
    finding.severity === 'error' ||
    blocksSaving(finding, settings) ||
    (STRICT.has(finding.rule) && finding.severity === 'warning');

  function findingsOf(item: Item, text: string): QaFinding[] {
    const { name: key, source, isJson, plural, context } = item;
    if (item.kind === 'sentence') {
      const input = { key, locale: targetLocale, text: proseOf(text, SLOT), source: proseOf(source, SLOT) };
      return checkProse(input).filter(({ rule }) => rule === 'glossary-term' || rule === 'url-mismatch');
    }
    const input = { key, locale: targetLocale, source, isJson, plural, context };
    const findings = checkMessage({ ...input, text });
    if (!findings.some(refuses)) return findings;
    // No translation can help a fault that it has from its source, but one can be shorter, or use a term.
    const inherited = checkMessage({ ...input, text: source, locale: sourceLocale });
    return findings.filter(
      ({ rule, message }) =>
        rule === 'length-limit' ||
        rule === 'glossary-term' ||
        !inherited.some((it) => it.message === message),
    );
  }

  function findLostNames({ kind, source, isJson }: Item, text: string): string[] {
    if (!glossary) return [];
    const how = { syntax: kind === 'sentence' ? ('marked' as const) : syntax, isJson };
    const original = readProse(source, { ...how, branches: 'general' });
    const translated = readProse(text, { ...how, branches: 'all' });
    const names = new Set(glossary.findNames(original).map(({ start, end }) => original.slice(start, end)));
    return [...names]
      .filter((name) => !translated.includes(name))
      .map((name) => `${excerpt(name)} must not be translated, but the translation lacks it.`);
  }

  return (item, text) => {
    if (text.trim() === '' && item.source.trim() !== '')
      return { problems: ['The translation is empty.'], doubts: [] };
    if (/[\0\p{Cs}]/u.test(text))
      return { problems: ['The translation has a NUL, or half of a character.'], doubts: [] };
    const findings = findingsOf(item, text);
    const problems = [
      ...(item.kind === 'sentence' ? checkMarks({ text: item.source, marks: item.marks ?? {} }, text) : []),
      ...findings.filter(refuses).map(({ message }) => message),
    ];
    return {
      problems: problems.length > 0 ? problems : findLostNames(item, text),
      doubts: findings
        .filter((it) => it.rule === 'glossary-term' && !refuses(it))
        .map(({ message }) => message),
    };
  };
}
