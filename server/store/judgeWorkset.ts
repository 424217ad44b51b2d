import { isDeepStrictEqual } from 'node:util';
import type { QaFinding, QaInput } from '@localens/engine/qa';
import { createPause } from './createPause.ts';
import { findKeys } from './findKeys.ts';
import { canHaveTwins, countTexts, findTwinIds, toAlternatives } from './findTwins.ts';
import { projectChecker } from './projectChecker.ts';
import type { Key, Translation } from './rows.ts';
import type { Workset } from './Workset.ts';

/** Brings the findings up to date for what changed, and for what has to be consistent with it. */
export async function judgeWorkset(workset: Workset): Promise<void> {
  const { store, toJudge } = workset;
  if (toJudge.size === 0) return;
  const languageIds = new Set(Array.from(toJudge, ({ languageId }) => languageId));
  const languages = new Map(store.languages.filter(({ id }) => languageIds.has(id)).map((it) => [it.id, it]));
  const alternatives = await compareTwins(
    workset,
    [...languages.values()].filter(({ isSource }) => !isSource).map(({ id }) => id),
  );
  const check = await projectChecker(store, [...languages.values()]);

  const pause = createPause();
  for (const row of toJudge) {
    await pause();
    const language = languages.get(row.languageId);
    const found =
      language && row.text !== null
        ? check(workset.keyOf(row), language, row.text, alternatives.get(row))
        : [];
    const isDismissed = ({ rule }: QaFinding): boolean =>
      row.dismissed?.some((it) => it.rule === rule) ?? false;
    const findings = orNull(found.filter((finding) => !isDismissed(finding)));
    const dismissed = orNull(found.filter(isDismissed));
    if (!isDeepStrictEqual(findings, row.findings) || !isDeepStrictEqual(dismissed, row.dismissed))
      workset.update(row, { findings, dismissed });
  }
}

export function orNull(findings: QaFinding[]): QaFinding[] | null {
  return findings.length > 0 ? findings : null;
}

/** Returns the alternatives of each translation that has some, and marks the twins whose verdict may change. */
async function compareTwins(
  workset: Workset,
  languageIds: readonly number[],
): Promise<Map<Translation, QaInput['alternatives']>> {
  const alternatives = new Map<Translation, QaInput['alternatives']>();
  if (languageIds.length === 0) return alternatives;

  const pause = createPause();
  for (const twins of await loadTwins(workset, languageIds)) {
    await pause();
    for (const id of languageIds) {
      const rows = twins.flatMap((key) => workset.find(key, { id }) ?? []);
      const counts = countTexts(rows);
      for (const row of rows) {
        const isCounted = row.text && row.outdatedFrom === null;
        if (counts.size > 1 && isCounted)
          alternatives.set(row, toAlternatives(counts, row.text ?? undefined));
        if (counts.size > 1 || row.findings?.some(({ rule }) => rule === 'inconsistent-translation'))
          workset.toJudge.add(row);
      }
    }
  }
  return alternatives;
}

/** The groups of keys that share a source text which something changed has, or had. */
async function loadTwins(workset: Workset, languageIds: readonly number[]): Promise<Key[][]> {
  const judged = new Set(Array.from(workset.toJudge, (row) => workset.keyOf(row)));
  const versions = [...judged].flatMap((key) => [key, workset.changedKeys.get(key) ?? key]);
  const sources = new Set(versions.filter(canHaveTwins).map(({ source }) => source));
  const absent = (await findTwinIds(workset.store, sources)).filter((id) => !workset.keys.has(id));
  if (absent.length > 0) await workset.load(await findKeys(workset.store, absent), languageIds);
  const twins = [...workset.keys.values()].filter((key) => canHaveTwins(key) && sources.has(key.source));
  return [...Map.groupBy(twins, ({ source }) => source).values()];
}
