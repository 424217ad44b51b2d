import { describe, expect, test } from 'vitest';
import { judge } from '../testing/judge.ts';
import { RULE_EXAMPLES } from '../testing/ruleExamples.ts';
import { WORDING_RULES } from './registry.ts';

describe.each(WORDING_RULES.map(({ id }) => id))('%s', (rule) => {
  const { faults, lookAlikes } = RULE_EXAMPLES[rule];
  const find = async (...input) => (await judge(...input)).find((finding) => finding.rule === rule);
  const [[locale, source, text, , , more = {}]] = faults;
  const withLevel = (level) => ({ ...more, settings: { ...more.settings, rules: { [rule]: level } } });

  test.each(faults)('reports in %s: %j → %j', async (code, original, own, named, fix, input) => {
    const finding = await find(code, original, own, input);
    expect(finding?.message).toContain(named);
    expect(finding.fix).toBe(fix);
    expect(await find(code, original, fix ?? '', input)).toBeUndefined();
  });

  test.each(lookAlikes)('is silent in %s: %j → %j', async (code, original, own, input) => {
    const findings = await judge(code, original, own, input);
    // A message that does not parse would pass for the wrong reason.
    expect(findings.filter((it) => [rule, 'message-syntax'].includes(it.rule))).toEqual([]);
  });

  test('reads the branches of a plural', async () => {
    const plural = (branch) => `{n, plural, other {${branch}}}`;
    const inBranch = faults.findLast(([, original]) => original !== undefined);
    const [code, original, own, , , input] = inBranch;
    expect(await find(code, plural(original), plural(own), input)).toBeDefined();
  });

  test('takes the severity that the project gives it', async () => {
    expect(await find(locale, source, text, withLevel('error'))).toMatchObject({ severity: 'error' });
  });

  test('can be switched off', async () => {
    expect(await find(locale, source, text, withLevel('off'))).toBeUndefined();
  });

  test('leaves a copy of the source to source-identical', async () => {
    expect(await find(locale, source, source, more)).toBeUndefined();
  });
});
