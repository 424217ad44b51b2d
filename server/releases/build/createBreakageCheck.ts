import { createChecker, QA_RULES, type QaFinding, type QaRuleId } from '@localens/engine/qa';
import { DEFAULT_DIALECT, type Dialect, displayNameOf } from '@localens/engine/strings';
import type { Key, Language } from '../../store/rows.ts';

const RUNTIME_RULES: ReadonlySet<QaRuleId> = new Set([
  'message-syntax',
  'placeholder-mismatch',
  'tag-mismatch',
  'plural-forms',
  'empty-translation',
]);

export type BreakageCheck = (
  key: Key,
  language: Language,
  text: string,
  dismissed?: readonly QaFinding[] | null,
) => QaFinding | undefined;

/**
 * Tells why a text would fail in the app. The project's QA settings have no say in that. A reviewer does, by
 * dismissing the finding, unless the text does not even parse.
 */
export async function createBreakageCheck(
  dialect: Dialect | null,
  sourceLocale: string,
): Promise<BreakageCheck> {
  const rules = Object.fromEntries(
    QA_RULES.filter((rule) => !RUNTIME_RULES.has(rule)).map((rule) => [rule, 'off' as const]),
  );
  const check = await createChecker({
    dialect: dialect ?? DEFAULT_DIALECT,
    settings: { rules },
    sourceLocale,
  });

  return (key, { code, isSource }, text, dismissed) => {
    const { context, isJson, plural } = key;
    // A call that forgets an argument is the code's fault, and leaving its message out would not mend it.
    const calls = isSource ? context.calls?.map((call) => ({ ...call, isRequired: false })) : context.calls;
    const source = isSource ? undefined : key.source;
    const findings = check({
      key: displayNameOf(key),
      locale: code,
      text,
      source,
      isJson,
      plural,
      context: isSource ? { ...context, calls } : context,
    });
    return findings.find(
      ({ rule, severity }) =>
        severity === 'error' && (rule === 'message-syntax' || !dismissed?.some((it) => it.rule === rule)),
    );
  };
}
