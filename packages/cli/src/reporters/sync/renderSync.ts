import { normalizeLocale } from '@localens/engine/strings';
import type { PushResult } from '@localens/engine/strings/protocol';
import type { KeyComparison } from '@localens/engine/strings/read';
import { coverageOf } from '../../sync/syncDocument.ts';
import { indent, pad } from '../../terminal/layout.ts';
import { plainText } from '../../terminal/plainText.ts';
import { counted, countedAre, formatCount, shortList } from '../../terminal/wording.ts';
import { statusLines } from '../terminal/blocks.ts';
import { header, nextSteps, stack } from '../terminal/frame.ts';
import { formatLocation, type Style } from '../terminal/style.ts';
import { keyTree } from './keyTree.ts';

export interface SyncView {
  project: string;
  sourceLocale: string;
  /** That of the locale files, if there are any. */
  localSourceLocale: string | undefined;
  comparison: KeyComparison;
  pushed: PushResult | undefined;
  duration: number;
  summary?: boolean;
  verbose?: boolean;
  dryRun?: boolean;
}

export function renderSync(view: SyncView, style: Style, notes: string[]): string[] {
  const { project, sourceLocale, comparison, duration, summary, verbose } = view;
  const { missing, unused, files } = comparison;
  const { colors } = style;
  const section = (heading: string, meaning: string, keys: KeyComparison['unused']): string[] =>
    summary || keys.length === 0
      ? []
      : [
          `${heading} (${counted(keys.length, 'key')})`,
          `  ${colors.dim(meaning)}`,
          ...keyTree(keys, { ...style, verbose }),
        ];

  return stack([
    header('sync', project, [`Source locale: ${sourceLocale}`], style),
    section(
      `${colors.yellow('⊕')} ${colors.bold('Missing in Remote')}`,
      'The code uses them, and the server lacks them.',
      missing,
    ),
    section(
      `${colors.blue('⊖')} ${colors.bold('Unused in Code')}`,
      'The server has them, and no code uses them.',
      unused,
    ),
    ...(verbose ? audit(view, style) : []),
    notes,
    coverageLines(comparison, style),
    [
      colors.dim(`Scanned ${counted(files, 'file')} in ${(duration / 1000).toFixed(2)} s`),
      ...conclusion(view, style),
    ],
    nextSteps(stepsAfter(view), style),
  ]);
}

function coverageLines(comparison: KeyComparison, { colors }: Style): string[] {
  const { used, missing, unused, remoteTotal } = comparison;
  const { local, remote } = coverageOf(comparison);
  const row = (label: string, share: number | null, total: number, rest: string): string =>
    `${pad(label, 16)}${colors.bold((share === null ? '–' : `${share}%`).padStart(4))}  ${colors.dim(`${formatCount(used.length)} of ${counted(total, 'key')}, ${rest}`)}`;
  return [
    colors.bold('Coverage'),
    ...indent([
      row('Local → Remote:', local, used.length + missing.length, `${formatCount(missing.length)} missing`),
      row(
        'Remote Used:',
        remote,
        remoteTotal,
        remote === null ? 'the rest unknown' : `${formatCount(unused.length)} unused`,
      ),
    ]),
  ];
}

/** How far the comparison can be trusted, and what it could only guess. */
function audit(
  { comparison, sourceLocale, localSourceLocale = sourceLocale }: SyncView,
  style: Style,
): string[][] {
  const { colors } = style;
  const { scopes, patterns, dynamicMatchCount, unreadFiles, obstacle } = comparison;
  const check = (claim: string, failure: string | false | undefined): string =>
    failure ? `${colors.red('FAIL')} ${claim}: ${plainText(failure)}` : `${colors.green('PASS')} ${claim}`;
  const isSameSource = normalizeLocale(sourceLocale) === normalizeLocale(localSourceLocale);
  const checks = [
    check('Both sides have one source locale', !isSameSource && `that of the files is ${localSourceLocale}`),
    check('Every source file was scanned', unreadFiles.length > 0 && `not ${shortList(unreadFiles, 5)}`),
    check('Unused keys can be told', obstacle),
  ];
  const scoping = `${formatCount(scopes.bound)} in a namespace, ${formatCount(scopes.root)} root-scoped, ${formatCount(scopes.unknown)} unknown-scoped`;
  const dynamic = patterns.map(
    (it) =>
      `${plainText(it.pattern)}  ${counted(it.matchCount, 'key')}  ${colors.dim(formatLocation(it, style))}`,
  );
  return [
    [colors.bold('Checks'), ...indent(checks)],
    [colors.bold('Scoping'), `  Uses of a key: ${scoping}`],
    dynamic.length > 0
      ? [
          `${colors.bold('Dynamic keys')} (never missing; ${counted(dynamicMatchCount, 'key')} used only this way)`,
          ...indent(dynamic),
        ]
      : [],
  ];
}

function conclusion({ comparison: { missing }, pushed, dryRun }: SyncView, style: Style): string[] {
  if (missing.length === 0) return statusLines('done', 'The server has every key that the code uses.', style);
  if (!pushed)
    return statusLines('warning', `${countedAre(missing.length, 'key')} missing on the server.`, style);
  const { keysAdded, keysRestored, deleted } = pushed;
  return [
    ...statusLines(
      'done',
      `${dryRun ? 'Would push' : 'Pushed'} ${counted(keysAdded + keysRestored, 'key')}.`,
      style,
    ),
    ...(deleted.length > 0
      ? statusLines('note', `${countedAre(deleted.length, 'key')} left out, as deleted on the server.`, style)
      : []),
  ];
}

function stepsAfter({ comparison: { missing, unused }, pushed, summary, verbose }: SyncView): string[] {
  const isPushable = missing.length > 0 && !pushed;
  const isInFiles = missing.every((key) => key.isInFiles);
  return [
    isPushable &&
      (isInFiles
        ? 'Run `localens push` to upload the missing keys.'
        : 'Add --push to create the missing keys on the server.'),
    missing.length + unused.length > 0 &&
      !verbose &&
      !summary &&
      'Add --verbose to list every key, or --format json for a script.',
  ].filter((step) => step !== false);
}
