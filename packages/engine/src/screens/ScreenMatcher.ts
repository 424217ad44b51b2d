import type { Dialect } from '../strings/types.ts';
import { loadSyntax } from '../syntaxes/loadSyntax.ts';
import type { Syntax } from '../syntaxes/Syntax.ts';
import { distanceBetween } from './boxes.ts';
import { tidyText } from './foldText.ts';
import { MAX_SCREEN_TEXTS } from './limits.ts';
import { listWordings } from './listWordings.ts';
import type { Box, KeyOnScreen, ScreenKey, ScreenText } from './types.ts';
import { type Reading, WordingIndex } from './WordingIndex.ts';

const MAX_TEXT_LENGTH = 2000;
/** Where nothing tells more keys than this apart, a screenshot would mislead for most of them. */
const MAX_EQUAL_KEYS = 2;
/** A neighbour this many pixels away counts half. */
const NEARBY = 150;
const ORPHAN_SHARE = 0.1;

/** Keys that belong together: those of a file, a namespace or a parent key. */
interface Group {
  size: number;
}

interface Candidate {
  id: number;
  groups: Group[];
  isOrphan: boolean;
}

interface Sighting extends Reading<Candidate> {
  text: string;
  box: Box;
}

/** Tells which of a project's keys a page shows, and where. */
export class ScreenMatcher {
  private readonly syntax: Syntax;
  private readonly index = new WordingIndex<Candidate>();
  private readonly groups = new Map<string, Group>();

  private constructor(syntax: Syntax) {
    this.syntax = syntax;
  }

  static async create({ syntax }: Dialect): Promise<ScreenMatcher> {
    return new ScreenMatcher(await loadSyntax(syntax));
  }

  add(key: ScreenKey): void {
    const groups = groupNamesOf(key).map((name) => {
      const group = this.groups.get(name) ?? { size: 0 };
      if (group.size++ === 0) this.groups.set(name, group);
      return group;
    });
    const candidate = { id: key.id, groups, isOrphan: key.isOrphan ?? false };
    for (const text of new Set(key.texts)) {
      for (const wording of listWordings(text, this.syntax)) this.index.add(wording, candidate);
    }
  }

  /** Each key once, at the first place that shows it. */
  match(texts: readonly ScreenText[]): KeyOnScreen[] {
    const sightings = this.sight(texts);
    const witnesses = findWitnesses(sightings);
    const boxes = new Map<number, Box>();
    for (const sighting of sightings) {
      if (sighting.isDoubtful && sightings.some((other) => isEndOf(sighting, other))) continue;
      for (const { id } of chooseKeys(sighting, witnesses)) if (!boxes.has(id)) boxes.set(id, sighting.box);
    }
    return Array.from(boxes, ([keyId, box]) => ({ keyId, box }));
  }

  private sight(texts: readonly ScreenText[]): Sighting[] {
    const readings = new Map<string, Reading<Candidate> | undefined>();
    return texts.slice(0, MAX_SCREEN_TEXTS).flatMap(({ text, box }) => {
      if (text.length > MAX_TEXT_LENGTH) return [];
      if (!readings.has(text)) {
        const reading = this.index.read(tidyText(text).trim());
        readings.set(text, reading && { ...reading, owners: [...new Set(reading.owners)] });
      }
      const reading = readings.get(text);
      return reading ? [{ ...reading, text, box }] : [];
    });
  }
}

function groupNamesOf({ namespace, path, files = [] }: ScreenKey): string[] {
  const names = [...new Set(files)].map((file) => `file ${file}`);
  let parent = `key ${namespace}:`;
  if (namespace !== '') names.push(parent);
  // Flat files nest their keys in the name.
  for (const segment of path.join('.').split('.').slice(0, -1)) names.push((parent += `${segment}.`));
  return names;
}

/** Two buttons in a row read "Delete Cancel", which is not "Delete {name}". */
function isEndOf(whole: Sighting, part: Sighting): boolean {
  return (
    part.text.length < whole.text.length &&
    distanceBetween(whole.box, part.box) === 0 &&
    (whole.text.startsWith(part.text) || whole.text.endsWith(part.text))
  );
}

type Witnesses = Map<Group, Box[]>;

/** By group, where the page shows those of its keys that are beyond doubt. */
function findWitnesses(sightings: readonly Sighting[]): Witnesses {
  const witnesses: Witnesses = new Map();
  const heard = new Set<Candidate>();
  for (const { owners, isDoubtful, box } of sightings) {
    const [key] = owners;
    if (!key || owners.length > 1 || isDoubtful || heard.has(key)) continue;
    heard.add(key);
    for (const group of key.groups) {
      if (!witnesses.has(group)) witnesses.set(group, []);
      witnesses.get(group)?.push(box);
    }
  }
  return witnesses;
}

function chooseKeys({ owners, isDoubtful, box }: Sighting, witnesses: Witnesses): Candidate[] {
  if (owners.length === 1 && !isDoubtful) return owners;
  const supports = new Map<Group, number>();
  // A neighbour in a small group says more than one in a large group, and a near one more than a far one.
  function supportOf(group: Group): number {
    const boxes = witnesses.get(group);
    if (!boxes) return 0;
    const support =
      supports.get(group) ??
      boxes.reduce((sum, other) => sum + NEARBY / (NEARBY + distanceBetween(box, other)), 0) / group.size;
    supports.set(group, support);
    return support;
  }

  let best: Candidate[] = [];
  let highest = -1;
  for (const key of owners) {
    const support = key.groups.reduce((sum, group) => sum + supportOf(group), 0);
    if (isDoubtful && support === 0 && key.groups.some(({ size }) => size > 1)) continue;
    const score = (support + Number.EPSILON) * (key.isOrphan ? ORPHAN_SHARE : 1);
    if (score > highest) [best, highest] = [[key], score];
    else if (score === highest) best.push(key);
  }
  return best.length <= MAX_EQUAL_KEYS ? best : [];
}
