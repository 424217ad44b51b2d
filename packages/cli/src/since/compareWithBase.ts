import { type DoctorOptions, EngineError, type Note } from '@localens/engine';
import { checkPastVersion, findNewFindings, withCommitSource } from '@localens/engine/history';
import type { DoctorReport, Finding, Severity } from '@localens/engine/report';
import type { Context } from '../context.ts';
import type { LocalProject } from '../openProject.ts';
import { createProgress } from '../terminal/progress.ts';
import type { Comparison } from './Comparison.ts';
import type { Base } from './findBase.ts';

interface Change {
  added: ReadonlySet<Finding>;
  fixed: number;
  baseScore: number | null;
  notes: Note[];
}

interface Request {
  report: DoctorReport;
  project: LocalProject;
  base: Base;
  options: DoctorOptions;
}

/** Also returns the report as JSON has it: whole, with its new findings marked. */
export async function compareWithBase(
  request: Request,
  { stderr }: Context,
): Promise<{ comparison: Comparison; marked: DoctorReport; notes: Note[] }> {
  const { report, base } = request;
  const progress = createProgress(stderr);
  progress.update(`Checking ${base.ref} (${base.commit.slice(0, 7)})`);
  const { added, fixed, baseScore, notes } = await findChange(request).finally(progress.clear);

  const findings = report.findings.filter((finding) => added.has(finding));
  const count = (wanted: Severity): number => findings.filter(({ severity }) => severity === wanted).length;
  const [errors, warnings, infos] = [count('error'), count('warning'), count('info')];
  // What the score would be without the old findings. As ever, any warning costs at least a point.
  const ownScore = 100 - Math.max((baseScore ?? 100) - report.score.total, 1);
  const passed = errors === 0 && (warnings === 0 || ownScore >= report.score.threshold);
  const old = report.findings.length - findings.length;
  const since = {
    ref: base.ref,
    commit: base.commit,
    passed,
    errors,
    warnings,
    infos,
    old,
    fixed,
    baseScore,
  };

  const { findings: all, ...rest } = report;
  const marked = { ...rest, since, findings: all.map((it) => ({ ...it, isNew: added.has(it) })) };
  return { comparison: { since, findings }, marked, notes };
}

function findChange({ report, project, base, options }: Request): Promise<Change> {
  return withCommitSource(base.project, base.commit, async (source) => {
    try {
      const before = await checkPastVersion(source, { ...options, config: project.config });
      const change = await findNewFindings(
        { findings: before.findings, source },
        { findings: report.findings, source: project.source },
      );
      return { ...change, baseScore: before.score.total, notes: [] };
    } catch (error) {
      if (!(error instanceof EngineError) || error.code === 'git-objects-missing') throw error;
      const reason =
        error.code === 'no-locale-files' ? 'has no locale files' : `cannot be checked (${error.message})`;
      const message = `Every finding is new, because ${base.commit.slice(0, 7)} ${reason}.`;
      return {
        added: new Set(report.findings),
        fixed: 0,
        baseScore: null,
        notes: [{ level: 'notice', message }],
      };
    }
  });
}
