import type { EngineId } from '@localens/engine/translate';
import type { Answer, Task } from '../Task.ts';

/** An engine, here or on a server. */
export interface Translator {
  engine: EngineId;
  /** How many languages it works on at a time. */
  concurrency: number;
  /** The most credits that a task can cost. */
  estimate(task: Task): Promise<number>;
  translate(task: Task, onBatch: (answers: Answer[], credits: number) => Promise<void>): Promise<void>;
}
