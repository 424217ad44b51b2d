import type { Link, WordedDigest, WordedRow } from './wordDigest.ts';

function printLink({ label, url }: Link): string {
  return `${label}: ${url}`;
}

function printRow({ report, scoreInWords, change, status, counts, notes }: WordedRow): string {
  const heading = `${report.label}: ${scoreInWords}${change ? ` (${change.text})` : ''}`;
  return [heading, [status.text, ...counts, ...notes].join(' · '), report.url].join('\n  ');
}

export function printText(digest: WordedDigest): string {
  const paragraphs = [
    `${digest.organization} · ${digest.kind}\n${digest.period}`,
    digest.summary.join('\n'),
    ...digest.rows.map(printRow),
    digest.remark,
    printLink(digest.dashboard),
    ['-- ', digest.reason, ...digest.footerLinks.map(printLink)].join('\n'),
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}
