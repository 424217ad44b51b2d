import { joinDocument } from '../joinDocument.ts';
import { type Anchors, keepAnchors } from '../links.ts';
import type { MarkdownDocument, Part, Sentence } from '../types.ts';
import { pairVersions } from './align.ts';
import { type Carried, carrySentences } from './carrySentences.ts';
import {
  digestPart,
  keyOf,
  type PartRecord,
  type Recall,
  recordSentence,
  sentencesOf,
} from './PartRecord.ts';
import { type Piece, pieceOf, printPieces } from './pieces.ts';
import { type Standing, versionsOf } from './readEdits.ts';

interface Options {
  /** The translated file as it is now, and what `readEdits` or `adopt` found in it. */
  existing: { target: MarkdownDocument; standings: readonly Standing[] } | undefined;
  recall: Recall;
  /** What becomes of a block in which a person's wording has lost its source: it waits, gives way, or counts as current. */
  outdated: 'report' | 'replace' | 'accept';
}

export interface DocumentPlan {
  /** The sentences that no person has translated. */
  sentences: Sentence[];
  /** Parts of the translated file that wait for a person, as their source has changed. */
  outdated: Part[];
  finish(translationOf: Recall, anchors: Anchors): FinishedDocument;
}

interface FinishedDocument {
  text: string;
  records: PartRecord[];
  refused: Sentence[];
  /** What people wrote for source text that has changed or gone. */
  displaced: string[];
}

/** Merges three things: the source as it is now, the machine's translations, and what people did to the last result. */
export function planDocument(
  source: MarkdownDocument,
  { existing, recall, outdated }: Options,
): DocumentPlan {
  const { target = source, standings = [] } = existing ?? {};
  const versions = versionsOf(source);
  const predecessors = findPredecessors(standings, versions);
  const kept = new Map<Part, Standing>();
  for (const { part, digest } of versions) {
    const standing = predecessors.get(part);
    const isSettled = standing?.source === digest && (!standing.isProvisional || !standing.part);
    if (isSettled && standing.author !== 'machine') kept.set(part, standing);
  }
  const openParts = () => source.parts.filter((part) => !kept.has(part));
  function carry(): Carried {
    const settled = new Set([...kept.keys()].map((part) => predecessors.get(part)));
    const corrected = standings.filter(
      (it) => it.author !== 'machine' && it.source && it.part && !settled.has(it),
    );
    return carrySentences(corrected, openParts(), { target, recall });
  }
  const trial = carry();
  const waiting: Part[] = [];
  for (const { part, digest } of outdated === 'replace' ? [] : versions) {
    const standing = predecessors.get(part);
    const own = sentencesOf(part);
    const isRewritten = own.length === 0 || own.some((sentence) => !trial.covered.has(sentence));
    if (!standing?.part || !isRewritten || !trial.displaced.some((it) => it.standing === standing)) continue;
    const isCurrent = outdated === 'accept' || standing.output === digest;
    kept.set(
      part,
      isCurrent ? { ...standing, source: digest, sentences: own.map(recordSentence) } : standing,
    );
    if (!isCurrent) waiting.push(standing.part);
  }
  const carried = carry();
  const sentences = openParts()
    .flatMap(sentencesOf)
    .filter((sentence) => !carried.covered.has(sentence));
  const additions = placeAdditions(standings, predecessors);

  function finish(translationOf: Recall, anchors: Anchors): FinishedDocument {
    const wordings = new Map(carried.wordings);
    const provisional = new Set<Sentence>();
    for (const sentence of sentences) {
      const translation = translationOf(keyOf(sentence));
      if (translation) wordings.set(sentence, translation.text);
      if (!translation || translation.isPseudo) provisional.add(sentence);
    }
    const joined = joinDocument(source, wordings);
    for (const sentence of joined.refused) provisional.add(sentence);
    const output = keepAnchors(source, joined.output, anchors);

    const pieces: Piece[] = [];
    const records: PartRecord[] = [];
    let isAfterAddition = false;
    function addAfter(part: Part | undefined): void {
      isAfterAddition = additions.has(part);
      for (const { part: own, ...record } of additions.get(part) ?? []) {
        if (own) pieces.push(pieceOf(target, target.parts.indexOf(own)));
        records.push(record);
      }
    }
    addAfter(undefined);
    for (const [index, { part, kind, digest }] of versions.entries()) {
      const standing = predecessors.get(part);
      const old = standing?.part && pieceOf(target, target.parts.indexOf(standing.part));
      const fresh = pieceOf(output, index);
      const own = sentencesOf(part);
      const record: PartRecord = kept.get(part) ?? {
        kind,
        source: digest,
        output: digestPart(output.parts[index] ?? part, output),
        author: own.some((it) => carried.covered.has(it)) ? authorOf(standing) : 'machine',
        isProvisional: own.some((it) => provisional.has(it)),
        sentences: own.map(recordSentence),
      };
      // What has not changed keeps the wrapping that it was given.
      const body = old && record.output === standing?.output ? old.body : fresh.body;
      if (record.output) pieces.push({ lead: isAfterAddition && old ? old.lead : fresh.lead, body });
      records.push(record);
      addAfter(part);
    }

    const unplaced = joined.refused.flatMap((sentence) => {
      const wording = carried.wordings.get(sentence) ?? [];
      return typeof wording === 'object' && 'markdown' in wording ? wording.markdown : wording;
    });
    return {
      text: printPieces(pieces, source),
      records,
      refused: joined.refused.filter((sentence) => !carried.covered.has(sentence)),
      displaced: [...carried.displaced.map(({ text }) => text), ...unplaced],
    };
  }
  return { sentences, outdated: waiting, finish };
}

function authorOf(standing: Standing | undefined): PartRecord['author'] {
  return standing?.author === 'review' ? 'review' : 'person';
}

/** What each part of the source was in the last run: the same, even if it has moved, or an earlier wording. */
function findPredecessors(
  standings: readonly Standing[],
  versions: ReturnType<typeof versionsOf>,
): Map<Part, Standing> {
  const before = standings
    .filter((it) => it.source)
    .map((it) => ({ kind: it.kind, digest: it.source, standing: it }));
  const pairs = pairVersions(before, versions, ({ standing }, { part }) => {
    const keys = new Set(sentencesOf(part).map(keyOf));
    return standing.sentences.filter(({ key }) => keys.has(key)).length;
  });
  const changed = pairs.filter(([old, now]) => old?.digest !== now?.digest);
  const unclaimed = new Set(changed.flatMap(([old]) => old ?? []));
  const predecessors = new Map<Part, Standing>();
  for (const [old, now] of pairs) {
    const same =
      old?.digest === now?.digest ? old : [...unclaimed].find(({ digest }) => digest === now?.digest);
    if (!now || !same) continue;
    unclaimed.delete(same);
    predecessors.set(now.part, same.standing);
  }
  for (const [old, now] of changed)
    if (old && now && unclaimed.has(old) && !predecessors.has(now.part))
      predecessors.set(now.part, old.standing);
  return predecessors;
}

/** People's own parts, by the part of the source that they follow. */
function placeAdditions(
  standings: readonly Standing[],
  predecessors: ReadonlyMap<Part, Standing>,
): Map<Part | undefined, Standing[]> {
  const successors = new Map([...predecessors].map(([part, standing]) => [standing, part]));
  const additions = new Map<Part | undefined, Standing[]>();
  let previous: Part | undefined;
  for (const standing of standings) {
    previous = successors.get(standing) ?? previous;
    if (!standing.source) additions.set(previous, [...(additions.get(previous) ?? []), standing]);
  }
  return additions;
}
