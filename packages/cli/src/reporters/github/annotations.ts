import { posix } from 'node:path';
import type { Finding } from '@localens/engine/report';
import { truncate } from '../../terminal/layout.ts';
import { defuseLogCommands, plainText } from '../../terminal/plainText.ts';
import { fullMessage } from '../fullMessage.ts';
import { type FindingList, groupFindings } from '../groupFindings.ts';

/** GitHub keeps no more than this for a job. */
const MAX_ANNOTATIONS = 50;
const MAX_MESSAGE_WIDTH = 1000;
const MAX_TITLE_WIDTH = 200;

/** Workflow commands for the worst findings. `folder` leads from the repository root to their files. */
export function githubAnnotations(list: FindingList, folder: string): string[] {
  return selectWorst(list).map((finding) => {
    const { rule, key, locale, severity, line, column } = finding;
    const title = [rule, key, locale && `(${locale})`].filter(Boolean).join(' ');
    const properties = [
      `file=${escapeProperty(posix.join(folder, finding.file))}`,
      `line=${line}`,
      `col=${column}`,
      `title=${escapeProperty(truncate(title, MAX_TITLE_WIDTH))}`,
    ];
    return `::${severity} ${properties.join(',')}::${escapeData(truncate(fullMessage(finding), MAX_MESSAGE_WIDTH))}`;
  });
}

/**
 * GitHub shows only the first ten of each severity on a diff. So rules take turns, and every key gets
 * an annotation before any gets a second one for another locale.
 */
function selectWorst(list: FindingList): Finding[] {
  const groups = groupFindings(list);
  return (['error', 'warning'] as const)
    .flatMap((severity) => {
      const rules = groups.filter((group) => group.severity === severity);
      return takeInTurns(takeInTurns(rules.map(({ subjects }) => subjects)));
    })
    .slice(0, MAX_ANNOTATIONS);
}

function takeInTurns<Item>(lists: readonly (readonly Item[])[]): Item[] {
  return Array.from({ length: MAX_ANNOTATIONS }, (_, turn) =>
    lists.flatMap((list) => list.slice(turn, turn + 1)),
  )
    .flat()
    .slice(0, MAX_ANNOTATIONS);
}

function escapeData(text: string): string {
  const escaped = plainText(text.replace(/[%\r\n]/g, encodeURIComponent));
  return defuseLogCommands(escaped);
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}
