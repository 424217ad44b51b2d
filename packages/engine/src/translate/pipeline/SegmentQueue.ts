import type { Engine, Segment, SegmentResult } from '../types.ts';

export interface Request {
  segment: Segment;
  result?: SegmentResult;
  listeners: (() => void)[];
}

/** The segments that wait for an engine, equal ones only once. */
export class SegmentQueue {
  private readonly limits: Engine['limits'];
  private readonly known = new Map<string, Request>();
  private readonly waiting = new Set<Request>();

  constructor(limits: Engine['limits']) {
    this.limits = limits;
  }

  get isEmpty(): boolean {
    return this.waiting.size === 0;
  }

  /** Calls back once every segment has a result, which may be at once. */
  ask(segments: readonly Segment[], onResults: (results: SegmentResult[]) => void): void {
    const requests = segments.map((segment) => this.requestFor(segment));
    const open = requests.filter(({ result }) => !result);
    let left = open.length;
    const finish = (): void => onResults(requests.flatMap(({ result }) => result ?? []));
    for (const { listeners } of open) listeners.push(() => --left === 0 && finish());
    if (open.length === 0) finish();
  }

  takeBatch(): Request[] {
    const batch: Request[] = [];
    let characters = 0;
    for (const request of this.waiting) {
      characters += request.segment.text.length;
      if (batch.length > 0 && (batch.length >= this.limits.segments || characters > this.limits.characters))
        break;
      batch.push(request);
      this.waiting.delete(request);
    }
    return batch;
  }

  settle(batch: readonly Request[], results: readonly SegmentResult[]): void {
    // With one too few or too many, no result can be trusted to be in its place.
    const aligned = results.length === batch.length ? results : [];
    for (const [index, request] of batch.entries()) {
      request.result = aligned[index] ?? { problem: 'The engine did not answer once for each text.' };
      for (const listener of request.listeners.splice(0)) listener();
    }
  }

  private requestFor(segment: Segment): Request {
    const key = keyOf(segment);
    const known = this.known.get(key);
    if (known) return known;
    const request: Request = { segment, listeners: [] };
    this.known.set(key, request);
    const { characters } = this.limits;
    if (segment.text.length <= characters) this.waiting.add(request);
    else
      request.result = {
        problem: `A sentence has more than the ${characters} characters that the engine takes.`,
      };
    return request;
  }
}

/** "Open" on a button and "Open" as a state are two requests. */
function keyOf({ text, marks, form, rejected, item: { kind, context = {} } }: Segment): string {
  const roles = [...new Set(context.usages?.flatMap(({ role }) => role ?? []))].toSorted();
  return JSON.stringify([
    kind,
    text,
    marks,
    form,
    rejected,
    context.maxLength,
    context.description,
    context.notes,
    roles,
  ]);
}
