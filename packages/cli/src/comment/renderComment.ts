import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { DoctorReport, Finding } from '@localens/engine/report';
import { groupFindings, localesOf, type Subject } from '../reporters/groupFindings.ts';
import { code, link, row } from '../reporters/inertMarkdown.ts';
import { describeChange, verdictOf } from '../reporters/verdict.ts';
import type { Comparison } from '../since/Comparison.ts';
import { counted, formatCount, shortList } from '../terminal/wording.ts';

// GitHub takes 65,536 characters, and GitLab a million.
const MAX_BYTES = 60_000;
const MAX_ROWS = 10;
const MAX_LINK_LENGTH = 2000;

export interface CommentView {
  report: DoctorReport;
  comparison?: Comparison;
  /** The report's page. */
  url?: string;
  /** From the repository root to the findings' files. */
  folder: string;
  commit?: string;
  /** The address of the checked commit's root folder. */
  treeUrl?: string;
}

/**
 * The first line is the marker by which the comment is found again. All text from a project stands in
 * `code`, on one line, so that it mentions nobody and no line can start a GitLab quick action.
 */
export function renderComment(view: CommentView): string {
  const { report, comparison } = view;
  const findings = (comparison ?? report).findings.filter(({ severity }) => severity !== 'info');
  const subjects = worstSubjects(findings, report);
  for (let shown = subjects.length; ; shown--) {
    const text = compose(view, subjects.slice(0, shown), findings.length);
    if (shown === 0 || Buffer.byteLength(text) <= MAX_BYTES) return text;
  }
}

/** Errors first. Within a severity the rules take turns, so that a noisy one hides no other. */
function worstSubjects(findings: readonly Finding[], { summary }: DoctorReport): Subject[] {
  const groups = groupFindings({ findings, summary });
  const candidates = groups.flatMap(({ subjects, severity }) =>
    subjects
      .slice(0, MAX_ROWS)
      .map((subject, turn) => ({ subject, rank: turn + (severity === 'error' ? 0 : MAX_ROWS) })),
  );
  const chosen = new Set(candidates.toSorted((a, b) => a.rank - b.rank).slice(0, MAX_ROWS));
  return candidates.filter((it) => chosen.has(it)).map(({ subject }) => subject);
}

function compose(view: CommentView, subjects: readonly Subject[], total: number): string {
  const { report, comparison, url, folder, commit } = view;
  const { score, summary } = report;
  const since = comparison?.since;
  const ref = code(since?.ref.replace(/^([\da-f]{7})[\da-f]{33,}$/, '$1') ?? '');
  const { passed, reason } = verdictOf(report, since && { ...since, ref });
  const change =
    typeof since?.baseScore === 'number' ? ` (${describeStep(score.total - since.baseScore)})` : '';
  const hidden = total - subjects.reduce((sum, { length }) => sum + length, 0);
  const totals = `${counted(summary.errors, 'error')} and ${counted(summary.warnings, 'warning')} in the whole project.`;
  const footer = [
    url && url.length <= MAX_LINK_LENGTH && link('Open the full report', url),
    commit && `Checked at ${code(commit.slice(0, 7))}`,
  ];

  return [
    `<!-- localens-doctor:${createHash('sha256').update(folder).digest('hex').slice(0, 16)} -->`,
    `### ${passed ? '✅' : '❌'} Localens${folder && ` in ${code(folder)}`}: ${score.total}/100${change}`,
    `**${passed ? 'Passed' : 'Failed'}:** ${reason}.`,
    since ? `${describeChange(since)}. ${totals}` : totals,
    subjects.length > 0 &&
      [
        row([since ? 'New finding' : 'Finding', 'Key or text', 'Problem', 'Where']),
        '|---|---|---|---|',
        ...subjects.map((subject) => subjectRow(subject, view)),
      ].join('\n'),
    hidden > 0 && `And ${formatCount(hidden)} more, which \`localens doctor --verbose\` lists.`,
    footer.filter(Boolean).join(' · '),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function describeStep(points: number): string {
  return points === 0 ? 'no change' : `${points > 0 ? '+' : '−'}${Math.abs(points)}`;
}

function subjectRow(subject: Subject, { folder, treeUrl }: CommentView): string {
  const [{ severity, rule, key, text, message, file, line }] = subject;
  const path = posix.join(folder, file);
  // UTF-8 and back replaces a lone surrogate, for which encodeURIComponent throws.
  const encoded = Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');
  const url = treeUrl && `${treeUrl}/${encoded}#L${line}`;
  const isLinked = url && url.length <= MAX_LINK_LENGTH;
  return row([
    `${severity === 'error' ? '❌' : '⚠️'} ${rule}`,
    [code(text ?? key ?? ''), code(shortList(localesOf(subject), 5))].filter(Boolean).join(' in '),
    code(message),
    isLinked ? link(code(`${path.split('/').slice(-2).join('/')}:${line}`), url) : code(`${path}:${line}`),
  ]);
}
