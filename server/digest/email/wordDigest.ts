import { createTranslator } from 'next-intl';
import type { Locale } from '#i18n/locales.ts';
import de from '#messages/de/digest.json' with { type: 'json' };
import en from '#messages/en/digest.json' with { type: 'json' };
import { dashboardPath } from '../../dashboardPath.ts';
import { shorten } from '../../shorten.ts';
import type { Period } from '../period.ts';
import { directionOf, type ProjectChange } from '../readChanges.ts';

const MESSAGES: Record<Locale, Pick<typeof en, 'digest'>> = { en, de };
/** Gmail cuts off a message at about 100 kB, and the unsubscribe link with it. */
const MOST_ROWS = 40;
const LONGEST_BRANCH = 60;

interface Digest {
  organization: { slug: string; name: string };
  /** Worst change first. */
  projects: ProjectChange[];
  period: Period;
  locale: Locale;
  isTest: boolean;
  publicUrl: string;
  token: string;
}

export interface Link {
  label: string;
  url: string;
}

export type Tone = 'good' | 'bad' | 'muted';

export interface WordedRow {
  report: Link;
  score: string;
  scoreInWords: string;
  status: { text: string; tone: Tone };
  change: { text: string; tone: Tone } | null;
  counts: string[];
  notes: string[];
}

/** All that the email says, as plain strings, which the HTML and the text part lay out. */
export interface WordedDigest {
  locale: Locale;
  subject: string;
  product: string;
  kind: string;
  organization: string;
  period: string;
  summary: string[];
  columns: { project: string; score: string; change: string };
  rows: WordedRow[];
  /** Below the rows. */
  remark: string | null;
  dashboard: Link;
  reason: string;
  footerLinks: Link[];
}

function oneLine(text: string): string {
  return text.replaceAll(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, ' ');
}

function toneOf(difference: number): Tone {
  if (difference === 0) return 'muted';
  return difference < 0 ? 'bad' : 'good';
}

export function wordDigest({
  organization,
  projects,
  period,
  locale,
  isTest,
  publicUrl,
  token,
}: Digest): WordedDigest {
  const t = createTranslator({ locale, messages: MESSAGES[locale], namespace: 'digest.email' });
  const signs = new Intl.NumberFormat(locale, { signDisplay: 'always' });
  const signed = (difference: number): string => signs.format(difference).replace('-', '−');
  const withChange = (text: string, difference = 0): string =>
    difference ? `${text} (${signed(difference)})` : text;
  const urlOf = (project?: string): string => publicUrl + dashboardPath(organization.slug, project);

  function wordRow({ slug, name, report, isQuiet, change }: ProjectChange): WordedRow {
    const score = String(Math.floor(report.score));
    const changeText = change ? (change.score ? signed(change.score) : t('same')) : t('first');
    return {
      report: { label: oneLine(name), url: `${urlOf(slug)}/reports/${report.id}` },
      score,
      scoreInWords: t('scoreOf', { score }),
      status: report.passed ? { text: t('passes'), tone: 'good' } : { text: t('fails'), tone: 'bad' },
      change: isQuiet ? null : { text: changeText, tone: toneOf(change?.score ?? 0) },
      counts: [
        withChange(t('errors', { count: report.errors }), change?.errors),
        withChange(t('warnings', { count: report.warnings }), change?.warnings),
      ],
      notes: [
        report.branch && shorten(oneLine(report.branch), LONGEST_BRANCH),
        report.source === 'better-i18n' && t('betterI18n'),
        isQuiet && t('quiet'),
      ].flatMap((note) => note || []),
    };
  }

  const worse = projects.filter((project) => directionOf(project) < 0).length;
  const better = projects.filter((project) => directionOf(project) > 0).length;
  const failing = projects.filter(({ report }) => !report.passed).length;
  const news = [
    projects.every(({ isQuiet }) => isQuiet) && t('noReports'),
    worse > 0 && t('worse', { count: worse }),
    better > 0 && t('better', { count: better }),
    failing > 0 && t('failing', { count: failing }),
  ].flatMap((sentence) => sentence || []);
  const [headline = t('steady'), ...rest] = news;
  const name = oneLine(organization.name);
  const subject = t('subject', { organization: name, summary: headline });
  const leftOut = projects.length - MOST_ROWS;
  const emptyRemark = projects.length === 0 ? t('noReportsHint') : null;
  const dates = new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeZone: 'UTC' });

  return {
    locale,
    subject: isTest ? t('testSubject', { subject }) : subject,
    product: t('product'),
    kind: t('kind'),
    organization: name,
    period: dates.formatRange(period.start, period.end.getTime() - 1),
    summary: [headline, ...rest],
    columns: { project: t('project'), score: t('score'), change: t('change') },
    rows: projects.slice(0, MOST_ROWS).map(wordRow),
    remark: leftOut > 0 ? t('more', { count: leftOut }) : emptyRemark,
    dashboard: { label: t('open'), url: urlOf() },
    reason: isTest ? t('testReason') : t('reason', { organization: name }),
    footerLinks: [
      { label: t('unsubscribe'), url: `${publicUrl}/${locale}/unsubscribe/${token}` },
      { label: t('settings'), url: `${publicUrl}/account` },
    ],
  };
}
