import type { EngineId } from '@localens/engine/translate';
import { shortDigest } from '../lock/Lock.ts';
import { basesOf, createNeedCheck } from './findNeeded.ts';
import type { MessageFiles } from './MessageFiles.ts';
import type { SourceText } from './sourceTextsOf.ts';

export interface Choices {
  engine: EngineId | undefined;
  /** Replace what a person wrote for an earlier source. */
  force?: boolean | undefined;
  /** Replace all machine text. */
  retranslate?: boolean | undefined;
}

export interface LocalePlan {
  wanted: SourceText[];
  /** Their source has changed, and they are not replaced. */
  outdated: SourceText[];
  /** Real translations that are up to date. */
  settled: SourceText[];
  /** If there are any, missing keys are theirs to fill. */
  bases: string[];
}

export function planLocale(
  files: MessageFiles,
  locale: string,
  { engine, force, retranslate }: Choices,
): LocalePlan {
  const plan: LocalePlan = { wanted: [], outdated: [], settled: [], bases: basesOf(files, locale) };
  const isNeeded = createNeedCheck(files, locale);
  const isPseudo = engine === 'pseudo';

  function listOf(text: SourceText): SourceText[] | undefined {
    const stamp = files.stampOf(text, locale);
    if (!stamp) return plan.bases.length === 0 && isNeeded(text.key) ? plan.wanted : undefined;
    const isCurrent = stamp.source === shortDigest(text.item.source);
    if (stamp.author === 'pseudo') return isCurrent && isPseudo && !retranslate ? undefined : plan.wanted;
    // Pseudo text is worth less than any real translation.
    const isReplaceable = stamp.author === 'machine' && !isPseudo;
    if (isCurrent) return retranslate && isReplaceable ? plan.wanted : plan.settled;
    const isForced = force && !(isPseudo && plan.bases.length > 0);
    return isReplaceable || isForced ? plan.wanted : plan.outdated;
  }

  for (const text of files.texts) listOf(text)?.push(text);
  return plan;
}
