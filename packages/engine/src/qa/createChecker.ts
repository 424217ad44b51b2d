import { SEVERITIES } from '../report/vocabulary.ts';
import { loadSyntax } from '../syntaxes/loadSyntax.ts';
import { readMessage } from '../syntaxes/Message.ts';
import { createMessageJudge } from './createMessageJudge.ts';
import { isRuleOn } from './isRuleOn.ts';
import { judgeJson } from './judgeJson.ts';
import type { Checker, CheckerOptions, QaFinding, QaSettings } from './types.ts';
import { Wording } from './wording/Wording.ts';

export async function createChecker(options: CheckerOptions): Promise<Checker> {
  const syntax = await loadSyntax(options.dialect.syntax);
  const judge = createMessageJudge(syntax, options);

  // Callers go key by key, or keystroke by keystroke.
  let last: Wording | undefined;
  function readSource(text: string): Wording {
    if (last?.message.text !== text) last = new Wording(readMessage(text, syntax));
    return last;
  }

  return (input) => {
    const { text, source, isJson } = input;
    const findings = isJson
      ? judgeJson(input, syntax, judge)
      : judge(input, readMessage(text, syntax), source === undefined ? undefined : readSource(source));
    return findings.length === 0 ? findings : settle(findings, options.settings);
  };
}

/** The worst finding of each rule, at the severity that the project chose. */
function settle(findings: readonly QaFinding[], settings: QaSettings): QaFinding[] {
  const worstFirst = (a: QaFinding, b: QaFinding): number =>
    SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity);
  const byRule = new Map<string, QaFinding>();
  for (const finding of findings.toSorted(worstFirst)) {
    const { rule } = finding;
    if (byRule.has(rule) || !isRuleOn(rule, settings)) continue;
    const level = settings.rules?.[rule];
    byRule.set(rule, level && level !== 'off' ? { ...finding, severity: level } : finding);
  }
  return [...byRule.values()].toSorted(worstFirst);
}
