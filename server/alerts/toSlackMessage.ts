import type { AlertCondition, AlertJob } from '#db/schema/index.ts';
import {
  code,
  escaped,
  fields,
  footnote,
  header,
  joined,
  link,
  type Markup,
  mrkdwn,
  section,
  type SlackBlock,
  type SlackMessage,
  slackMessage,
} from '../providers/slack.ts';
import type { Alert, AlertFinding } from './Alert.ts';

type AlertOf<Kind> = Extract<Alert, { kind: Kind }>;

interface Content {
  /** Our own words only. */
  title: string;
  /** What a notification shows after the title and the project. */
  summary?: string;
  blocks: SlackBlock[];
  linkLabel: string;
}

const JOB_NAMES: Record<AlertJob, string> = {
  publish: 'Publishing',
  analysis: 'The analysis',
  translation: 'Machine translation',
  review: 'The AI review',
  deepl_sync: 'The DeepL glossary sync',
  mirror: 'The mirror',
};

const figure = (value: number): string => value.toLocaleString('en', { maximumFractionDigits: 2 });
const counted = (count: number, noun: string): string => `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
const words = (text: string): Markup => escaped(text, 200);

function andMore(total: number, shown: number): SlackBlock[] {
  return total > shown ? [footnote(words(`and ${figure(total - shown)} more`))] : [];
}

function describeChange(change: number | null): string {
  if (change === null) return '';
  return change === 0 ? ' (unchanged)' : ` (${change > 0 ? 'up' : 'down'} ${figure(Math.abs(change))})`;
}

function findingBlock({ severity, rule, message, file, line, key, locale }: AlertFinding): SlackBlock {
  const facts = [
    mrkdwn`*${words(severity === 'error' ? 'Error' : 'Warning')}*`,
    words(rule),
    key && code(key, 300),
    locale && words(locale),
    file && code(line > 0 ? `${file}:${line}` : file, 300),
  ];
  return section(mrkdwn`${joined(facts, ' · ')}\n${escaped(message, 800)}`);
}

function reportTitle({ status, conditions, rule, droppedFrom, report }: AlertOf<'report'>): string {
  const [threshold, fall] = [figure(rule.threshold), figure((droppedFrom ?? report.score) - report.score)];
  const phrases: Partial<Record<AlertCondition, Record<Alert['status'], string | false>>> = {
    report_failed: { firing: 'report failed', recovered: report.passed && 'report passes again' },
    score_below: { firing: `score below ${threshold}`, recovered: `score back at ${threshold} or more` },
    score_dropped: { firing: `score dropped by ${fall}`, recovered: 'score recovered' },
  };
  const said = conditions.flatMap((condition) => phrases[condition]?.[status] || []);
  const title = (status === 'firing' ? said.join(', ') : said[0]) ?? 'recovered';
  return title.charAt(0).toUpperCase() + title.slice(1);
}

function reportContent(alert: AlertOf<'report'>): Content {
  const { score, change, errors, warnings, branch, commit, source, newFindings, findings } = alert.report;
  const scored = figure(score) + describeChange(change);
  const counts = `${counted(errors, 'error')}, ${counted(warnings, 'warning')}`;
  const facts: [string, Markup][] = [
    [source === 'better-i18n' ? 'Better i18n score' : 'Score', words(scored)],
    ['Findings', words(counts)],
  ];
  if (branch) facts.push(['Branch', code(branch, 300)]);
  if (commit) facts.push(['Commit', code(commit.slice(0, 7), 60)]);
  const blocks = [fields(facts)];
  if (findings.length > 0) {
    const heading = newFindings ? counted(newFindings, 'new finding') : 'Nothing new. The worst findings';
    blocks.push(section(mrkdwn`*${words(heading)}*`), ...findings.map(findingBlock));
    blocks.push(...andMore(newFindings || errors + warnings, findings.length));
  }
  const summary = `${branch ? `${branch} scores` : 'Score'} ${scored}, ${counts}`;
  return { title: reportTitle(alert), summary, blocks, linkLabel: 'Open the report' };
}

function releaseContent({ release: { number, heldBack, held } }: AlertOf<'release'>): Content {
  const lines = held.map(({ key, language, reason }) =>
    section(mrkdwn`${code(key, 300)} · ${words(language)}\n${escaped(reason, 800)}`),
  );
  return {
    title: `Release ${number} holds ${heldBack > 0 ? counted(heldBack, 'message') : 'nothing'} back`,
    blocks: [...lines, ...andMore(heldBack, held.length)],
    linkLabel: 'Open the release',
  };
}

function jobContent({ status, job: { name, error } }: AlertOf<'job'>): Content {
  return {
    title: `${JOB_NAMES[name]} ${status === 'firing' ? 'failed' : 'works again'}`,
    summary: error ?? undefined,
    blocks: error ? [section(escaped(error, 2000))] : [],
    linkLabel: 'Open in Localens',
  };
}

function termsContent({ terms: { waiting, first } }: AlertOf<'terms'>): Content {
  if (waiting === 0) return { title: 'Every term is reviewed', blocks: [], linkLabel: 'Open the glossary' };
  const names = first.map((term) => code(term, 300));
  return {
    title: `${counted(waiting, 'term')} ${waiting === 1 ? 'awaits' : 'await'} review`,
    blocks: [section(joined(names, ', ')), ...andMore(waiting, first.length)],
    linkLabel: 'Review the terms',
  };
}

function contentOf(alert: Alert): Content {
  if (alert.kind === 'report') return reportContent(alert);
  if (alert.kind === 'release') return releaseContent(alert);
  return alert.kind === 'job' ? jobContent(alert) : termsContent(alert);
}

function symbolOf({ status, kind }: Alert): string {
  if (status === 'recovered') return '🟢';
  return kind === 'terms' || kind === 'release' ? '🟠' : '🔴';
}

export function toSlackMessage(alert: Alert): SlackMessage {
  const { title, summary, blocks, linkLabel } = contentOf(alert);
  const path = `${alert.org}/${alert.project}`;
  return slackMessage(`${path}: ${title}${summary ? `. ${summary}` : ''}`, [
    header(`${symbolOf(alert)} ${title}`),
    footnote(
      joined(
        [alert.projectName !== alert.project && escaped(alert.projectName, 500), code(path, 300)],
        ' · ',
      ),
    ),
    ...blocks,
    section(link(alert.url, linkLabel)),
  ]);
}
