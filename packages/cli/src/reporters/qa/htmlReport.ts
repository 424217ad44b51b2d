import type { LanguageQuality, QaReport, QaReportFinding } from '@localens/engine/qa/run';
import { groupBy } from '../../groupBy.ts';
import { formatCount } from '../../terminal/wording.ts';
import { REMEDIES } from '../remedies.ts';
import { findingsSection, languageLabel } from './htmlFindings.ts';
import { STYLES } from './htmlStyles.ts';
import { type Markup, markup } from './markup.ts';
import { cleanPercentOf, describeScope, nameOf, type QaView, verdictOf, worstFirst } from './QaView.ts';

const GRADE_TONES = { A: 'good', B: 'good', C: 'warning', D: 'error', F: 'error' };

/** One file that needs no script and loads nothing. */
export function renderHtmlReport({ title, report, notes, verbose }: QaView): string {
  const { passed, reason } = verdictOf(report);
  const languages = worstFirst(report.languages);
  const findings = new Map(groupBy(report.findings, nameOf).map((group) => [nameOf(group[0]), group]));
  const sections = languages.flatMap((language, index) => {
    const own = findings.get(nameOf(language));
    return own
      ? findingsSection(language, own, { id: idOf(index), isOpen: findings.size <= 3, verbose })
      : [];
  });
  const notices = notes.filter(({ level }) => verbose || level === 'notice');

  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Translation quality of ${title}</title>
<style>${STYLES}</style>
</head>
<body><main>
<p class="muted">Localens · Translation quality</p>
<h1>${title}</h1>
<p class="muted">${describeScope(report)}</p>
<p class="verdict"><span class="badge ${passed ? 'good' : 'error'}">${passed ? 'Passed' : 'Failed'}</span> ${reason}</p>
${figures(report)}
${notices.length > 0 && markup`<ul class="card notes muted">${notices.map(({ file, message }) => markup`<li>${file && `${file}: `}${message}</li>`)}</ul>`}
${report.findings.length > 0 && ruleTable(report.findings)}
${table('Languages', markup`<th scope="col">Language</th><th scope="col">Score</th><th scope="col">Clean</th><th scope="col" class="wide">Texts</th>`, languages.map(languageRow))}
<h2>Findings</h2>
<div class="card">${sections.length > 0 ? sections : markup`<p class="empty muted">No rule found anything.</p>`}</div>
</main></body>
</html>
`.text;
}

function idOf(index: number): string {
  return `language-${index + 1}`;
}

function figures({ score, summary }: QaReport): Markup {
  const figure = (label: string, value: Markup | string): Markup =>
    markup`<div class="card"><dt>${label}</dt><dd>${value}</dd></div>`;
  return markup`<dl class="figures">${[
    figure(
      'Score',
      markup`${score.total.toFixed(1)} <span class="badge ${GRADE_TONES[score.grade]}">${score.grade}</span>`,
    ),
    figure('Clean texts', cleanPercentOf(summary)),
    figure('Errors', formatCount(summary.errors)),
    figure('Warnings', formatCount(summary.warnings)),
    figure('Infos', formatCount(summary.infos)),
  ]}</dl>`;
}

/** Each row ends with its errors, warnings and infos. */
function table(name: string, headings: Markup, rows: readonly Markup[]): Markup {
  return markup`<h2>${name}</h2>
<section class="card" aria-label="${name}" tabindex="0"><table>
<thead><tr>${headings}<th scope="col">Errors</th><th scope="col">Warnings</th><th scope="col">Infos</th></tr></thead>
<tbody>${rows}</tbody></table></section>`;
}

function countCells(counts: readonly number[]): Markup[] {
  return counts.map((count, index) => {
    if (count === 0) return markup`<td class="muted">0</td>`;
    return index === 0
      ? markup`<td><span class="badge error">${formatCount(count)}</span></td>`
      : markup`<td>${formatCount(count)}</td>`;
  });
}

function ruleTable(findings: readonly QaReportFinding[]): Markup {
  const rows = groupBy(findings, ({ rule }) => rule)
    .toSorted((a, b) => b.length - a.length)
    .map((group) => {
      const { rule } = group[0];
      const counts = ['error', 'warning', 'info'].map(
        (level) => group.filter(({ severity }) => severity === level).length,
      );
      return markup`<tr><th scope="row"><strong>${rule}</strong> <span class="muted wide">${REMEDIES[rule]}</span></th>${countCells(counts)}</tr>\n`;
    });
  return table('Issue types', markup`<th scope="col">Rule</th>`, rows);
}

function languageRow(language: LanguageQuality, index: number): Markup {
  const { score, grade, threshold, texts, clean, errors, warnings, infos } = language;
  const label = languageLabel(language);
  const share = cleanPercentOf(language);
  const tone = score < threshold ? 'error' : errors > 0 ? 'warning' : 'good';
  return markup`<tr><th scope="row">${clean < texts ? markup`<a href="#${idOf(index)}">${label}</a>` : label}</th>
<td>${score.toFixed(1)} <span class="badge ${GRADE_TONES[grade]}">${grade}</span></td>
<td><span class="bar ${tone}" style="--share:${share}"></span><span class="share">${share}</span></td>
<td class="wide">${formatCount(texts)}</td>${countCells([errors, warnings, infos])}</tr>\n`;
}
