import { SEVERITIES } from '../report/vocabulary.ts';
import { MESSAGE_RULES } from '../rules/messageRules.ts';
import type { Dialect } from '../strings/types.ts';
import { loadSyntax } from '../syntaxes/loadSyntax.ts';
import { readMessage } from '../syntaxes/Message.ts';
import { messageContextOf } from './messageContextOf.ts';
import type { Checker, QaFinding, QaSettings, Spellers } from './types.ts';
import type { QaRuleId } from './vocabulary.ts';

export interface CheckerOptions {
  dialect: Dialect;
  settings: QaSettings;
  sourceLocale: string;
  spellers?: Spellers | undefined;
}

export async function createChecker({ dialect, settings, sourceLocale }: CheckerOptions): Promise<Checker> {
  const syntax = await loadSyntax(dialect.syntax);
  const runtime = { ...dialect, syntax };
  return ({ text, source, locale, plural, context, isJson }) => {
    if (isJson) return [];
    const input = {
      message: readMessage(text, syntax),
      source: source === undefined ? undefined : readMessage(source, syntax),
      locale,
      sourceLocale,
      plural: plural ?? undefined,
      maxLength: context?.maxLength,
      context: messageContextOf(runtime, context),
    };
    const findings: QaFinding[] = [];
    for (const rule of MESSAGE_RULES) {
      const id = rule.id as QaRuleId;
      const level = settings.rules?.[id];
      if (level === 'off') continue;
      const verdict = rule.check(input);
      if (verdict) findings.push({ rule: id, severity: level ?? verdict.severity, message: verdict.message });
    }
    return findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
  };
}
