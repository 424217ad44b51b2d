import type { LanguageQuality, QaReportFinding } from '@localens/engine/qa/run';
import { SEVERITIES } from '@localens/engine/report';
import { counted } from '../../terminal/wording.ts';
import { type Markup, markup } from './markup.ts';
import { nameOf } from './QaView.ts';

/** Keeps the file of a project with many thousands of findings small enough to open. */
const FINDINGS_SHOWN = 300;

/** One language's findings, worst first, behind a line that counts them. */
export function findingsSection(
  language: LanguageQuality,
  findings: readonly QaReportFinding[],
  { id, isOpen, verbose }: { id: string; isOpen: boolean; verbose: boolean | undefined },
): Markup {
  const shown = verbose ? findings : findings.slice(0, FINDINGS_SHOWN);
  const hidden = findings.length - shown.length;
  const badges = SEVERITIES.filter((severity) => language[`${severity}s`] > 0).map(
    (severity) =>
      markup` <span class="badge ${severity}">${counted(language[`${severity}s`], severity)}</span>`,
  );
  // A browser opens the details that a link leads into.
  return markup`<details${isOpen && markup` open`}><summary>${languageLabel(language)}${badges}</summary>
<ul class="findings" id="${id}">${shown.map(findingItem)}</ul>
${hidden > 0 && markup`<p class="more muted">${counted(hidden, 'more finding')}. Add --verbose to include all.</p>`}</details>`;
}

export function languageLabel(language: LanguageQuality): Markup {
  const name = englishNameOf(language.locale);
  return markup`${name && markup`<strong>${name}</strong> `}<code class="muted">${nameOf(language)}</code>`;
}

const NAMES = new Intl.DisplayNames('en', {
  type: 'language',
  fallback: 'none',
  languageDisplay: 'standard',
});

function englishNameOf(locale: string): string | undefined {
  try {
    return NAMES.of(locale.replaceAll('_', '-'));
  } catch {
    return undefined;
  }
}

function findingItem(finding: QaReportFinding): Markup {
  const { severity, rule, key, locale, file, line, message, source, translation, fix } = finding;
  const lang = englishNameOf(locale) ? locale.replaceAll('_', '-') : '';
  const row = (label: string, text: string): Markup =>
    markup`<dt>${label}</dt><dd dir="auto" lang="${lang}">${text}</dd>`;
  return markup`
<li><p class="where"><span class="badge ${severity}">${severity}</span><strong>${rule}</strong><code>${key.replace('\u0004', ' · ')}</code><code class="muted">${file}:${line}</code></p>
<p>${message}</p>
<dl class="texts">${source !== undefined && markup`<dt>Source</dt><dd dir="auto">${source}</dd>`}${row(source === undefined ? 'Source' : 'Translation', translation)}${fix !== undefined && row('Fix', fix)}</dl></li>`;
}
