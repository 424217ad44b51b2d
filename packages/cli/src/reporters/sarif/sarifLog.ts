import { posix } from 'node:path';
import { type Finding, isRuleId, RULE_CATEGORIES, type RuleId, SEVERITIES } from '@localens/engine/report';
import manifest from '../../../package.json' with { type: 'json' };
import { fullMessage } from '../fullMessage.ts';
import { REMEDIES } from '../remedies.ts';
import { RULE_DESCRIPTIONS } from './ruleDescriptions.ts';

/** GitHub refuses a run with more results, or a log of over 10 MB once gzipped. */
export const MAX_RESULTS = 25_000;
const MAX_MESSAGE_LENGTH = 300;

const LEVELS = { error: 'error', warning: 'warning', info: 'note' } as const;
const RULES = Object.keys(RULE_CATEGORIES).filter(isRuleId);

type Entry = Finding & { isNew?: boolean };

/** A SARIF 2.1.0 log of the worst findings. `folder` leads from the repository root to their files. */
export function sarifLog(
  findings: readonly Entry[],
  { command, folder }: { command: string; folder: string },
): object {
  const rank = ({ severity, isNew }: Entry): number =>
    SEVERITIES.indexOf(severity) + (isNew ? 0 : SEVERITIES.length);
  const worst = findings.toSorted((a, b) => rank(a) - rank(b)).slice(0, MAX_RESULTS);
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: {
          driver: { name: 'Localens', semanticVersion: manifest.version, rules: RULES.map(describeRule) },
        },
        // GitHub closes the alerts that a later run of the same category lacks.
        automationDetails: { id: `${posix.join('localens', command, folder)}/` },
        columnKind: 'utf16CodeUnits',
        results: worst.map((finding) => resultOf(finding, folder)),
      },
    ],
  };
}

function describeRule(id: RuleId): object {
  const [description, severity] = RULE_DESCRIPTIONS[id];
  return {
    id,
    name: id.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase()),
    shortDescription: { text: description },
    fullDescription: { text: `${description} ${REMEDIES[id]}` },
    help: { text: REMEDIES[id] },
    defaultConfiguration: { level: LEVELS[severity] },
    properties: { tags: ['i18n', RULE_CATEGORIES[id]] },
  };
}

function resultOf(finding: Entry, folder: string): object {
  const { rule, severity, file, line, column, key, locale, fingerprint, isNew } = finding;
  const uri = posix.join(folder, file).split('/').map(encodeURIComponent).join('/');
  return {
    ruleId: rule,
    ruleIndex: RULES.findIndex((id) => id === rule),
    level: LEVELS[severity],
    message: { text: messageText(finding) },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri, uriBaseId: '%SRCROOT%' },
          region: { startLine: line, startColumn: column },
        },
      },
    ],
    partialFingerprints: { 'localens/v1': fingerprint },
    baselineState: isNew === undefined ? undefined : isNew ? 'new' : 'unchanged',
    properties: { key: key && shorten(key), locale, package: finding.package },
  };
}

/** In SARIF, single braces hold arguments and `[a](b)` is a link. */
function messageText(finding: Finding): string {
  const { key, locale, message } = finding;
  const subject =
    key === undefined || message.includes(`"${key}"`) ? '' : `${key}${locale ? ` (${locale})` : ''}: `;
  const text = shorten(subject + fullMessage(finding)).replace(/[{}]/g, '$&$&');
  return text.includes('](') ? text.replace(/[[\]\\]/g, '\\$&') : text;
}

function shorten(text: string): string {
  if (text.length <= MAX_MESSAGE_LENGTH) return text;
  return `${text.slice(0, MAX_MESSAGE_LENGTH - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
