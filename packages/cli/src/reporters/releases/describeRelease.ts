import type { Release, ReleaseLanguage } from '../../api/releases.ts';
import { counted } from '../../terminal/wording.ts';

export function totalOf(
  languages: readonly ReleaseLanguage[],
  count: 'added' | 'changed' | 'removed' | 'heldBack',
): number {
  return languages.reduce((sum, language) => sum + language[count], 0);
}

export function describeBlockers(blockers: Release['blockers']): string {
  return [
    ...blockers.map(
      (it) => `${it.language} has a QA score of ${it.score}, below the minimum of ${it.minScore}.`,
    ),
    "Fix the findings in the editor, or lower the minimum in the project's settings.",
  ].join('\n');
}

/** Where a release stands, in a sentence or a few. */
export function describeRelease({ number, status, progress, isLive, languages, blockers }: Release): string {
  const held = totalOf(languages, 'heldBack');
  const remark = held > 0 ? `, with ${counted(held, 'message')} held back` : '';
  const endings = {
    queued: 'is queued.',
    building: `is ${progress}% built.`,
    published: `${isLive ? 'is live' : 'was published'}${remark}.`,
    blocked: `was blocked.\n${describeBlockers(blockers)}`,
    failed:
      "could not be built, so nothing changed for your apps.\nPublish again. If it fails once more, the server's log has the cause.",
  };
  return `Release ${number} ${endings[status]}`;
}
