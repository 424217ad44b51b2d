import { type Finding, isRuleId, RULE_CATEGORIES, type RuleId } from '@localens/engine/report';
import type { Context } from '../context.ts';
import { diagnose, type Diagnosis } from '../diagnose.ts';
import type { ExitCode } from '../exitCodes.ts';
import { openProject, titleOf } from '../openProject.ts';
import { conclude } from '../reporters/conclude.ts';
import { groupFindings, localesOf } from '../reporters/groupFindings.ts';
import type { ReportOptions } from '../reporters/present.ts';
import { renderFocusedReport } from '../reporters/terminal/focusedReport.ts';
import { missingByLocale } from '../reporters/terminal/missingByLocale.ts';
import type { Verdict } from '../reporters/verdict.ts';
import { counted } from '../terminal/wording.ts';
import { doctor, type DoctorOptions } from './doctor.ts';

interface Focus {
  command: string;
  rules: RuleId[];
  judge(diagnosis: Diagnosis): Verdict;
}

export function check(options: DoctorOptions, context: Context): Promise<ExitCode> {
  const only = Object.keys(RULE_CATEGORIES)
    .filter(isRuleId)
    .filter((rule) => RULE_CATEGORIES[rule] !== 'code');
  return doctor(options, context, { command: 'check', only });
}

export function checkMissing(options: ReportOptions, context: Context): Promise<ExitCode> {
  const rules: RuleId[] = ['missing-keys', 'namespace-coverage'];
  return checkFocus({ command: 'check:missing', rules, judge: judgeMissing }, options, context);
}

export function checkUnused(options: ReportOptions, context: Context): Promise<ExitCode> {
  return checkFocus(
    { command: 'check:unused', rules: ['orphan-keys'], judge: judgeUnused },
    options,
    context,
  );
}

async function checkFocus(
  { command, rules, judge }: Focus,
  options: ReportOptions,
  context: Context,
): Promise<ExitCode> {
  const { verbose } = options;
  const project = await openProject(options.dir, context.cwd);
  // A file that cannot be loaded hides what is missing from it and what is unused in it.
  const diagnosis = await diagnose(project, { only: [...rules, 'file-syntax'] }, context);
  const { report } = diagnosis;
  const { schemaVersion, summary, library, languages, findings } = report;
  const isAboutOrphans = rules.includes('orphan-keys');
  const notes = diagnosis.notes.filter(
    ({ message }) => isAboutOrphans || !message.includes('orphan-keys passed'),
  );

  const verdict: Verdict = rules.every((rule) => project.config.rules?.[rule] === 'off')
    ? { passed: true, hasCaveat: true, reason: `the config turns off ${rules.join(' and ')}` }
    : judge(diagnosis);
  const view = {
    command,
    title: titleOf(project),
    report,
    verdict: withBrokenFiles(verdict, findings),
    notes,
    verbose,
  };
  return conclude(
    {
      ...view,
      root: project.root,
      document: { schemaVersion, summary, library, languages, findings },
      render: (style) =>
        renderFocusedReport(view, isAboutOrphans ? [] : missingByLocale(report, verbose, style), style),
    },
    options,
    context,
  );
}

function judgeMissing({ report }: Diagnosis): Verdict {
  const findings = report.findings.filter(
    ({ category, severity }) => category === 'coverage' && severity !== 'info',
  );
  const [first, ...rest] = findings;
  if (!first) return { passed: true, reason: 'no key in use is missing' };
  const count = (rule: RuleId): number =>
    groupFindings({ ...report, findings }).reduce(
      (sum, it) => sum + (it.rule === rule ? it.subjects.length : 0),
      0,
    );
  const [keys, namespaces] = [count('missing-keys'), count('namespace-coverage')];
  const what = [keys > 0 && counted(keys, 'key'), namespaces > 0 && counted(namespaces, 'namespace')];
  const passed = findings.every(({ severity }) => severity !== 'error');
  const where = counted(localesOf([first, ...rest]).length, 'locale');
  return {
    passed,
    hasCaveat: passed,
    reason: `${what.filter(Boolean).join(' and ')} missing in ${where}`,
  };
}

function judgeUnused({ report, notes }: Diagnosis): Verdict {
  const orphans = report.findings.filter(({ rule }) => rule === 'orphan-keys');
  const passed = orphans.every(({ severity }) => severity === 'info');
  const count = new Set(orphans.map((it) => `${it.package} ${it.key}`)).size;
  if (count > 0) return { passed, hasCaveat: passed, reason: counted(count, 'unused key') };
  if (notes.some(({ message }) => message.includes('orphan-keys was skipped')))
    return { passed, hasCaveat: true, reason: 'unused keys cannot be told from used ones here' };
  return { passed, reason: 'no unused keys' };
}

function withBrokenFiles(verdict: Verdict, findings: readonly Finding[]): Verdict {
  const broken = findings.filter(({ rule }) => rule === 'file-syntax');
  if (broken.length === 0) return verdict;
  const reason = `${counted(broken.length, 'locale file')} cannot be loaded`;
  return {
    passed: verdict.passed && broken.every(({ severity }) => severity === 'info'),
    hasCaveat: true,
    reason: verdict.passed ? reason : `${verdict.reason}, and ${reason}`,
  };
}
