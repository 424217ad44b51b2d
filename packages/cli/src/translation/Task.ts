import type { EngineId, Item, ItemResult } from '@localens/engine/translate';
import type { Part } from './openParts.ts';
import type { Subject } from './RunOutcome.ts';

export interface Answer {
  /** Among the task's items. */
  index: number;
  result: ItemResult;
}

export interface Failure {
  key: string;
  problems: string[];
}

/** What one language of one part needs from an engine. */
export interface Task {
  part: Part;
  locale: string;
  items: Item[];
  /** How many texts need no engine, as the files have them elsewhere. */
  reused: number;
  /** People's texts that it will replace. */
  replaced: (Subject & { text: string })[];
  /** Writes the reused texts, and gives those that were refused. It throws if the files can take none. */
  begin?(): Promise<Failure[]>;
  /** Stores a batch, so that it outlasts a crash. Gives the answers as they stand after that. */
  keep(answers: Answer[], engine: EngineId): Promise<Answer[]>;
  /** Also after a failure. */
  finish?(): Promise<void>;
}
