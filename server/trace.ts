import { AsyncLocalStorage } from 'node:async_hooks';

/** The request or job that the running code serves. Every log line carries these fields. */
export interface Trace {
  /** For a job, of the request that caused it. */
  requestId?: string | undefined;
  /** A template such as `/api/v1/projects/{organization}`, and never an address, which may be secret. */
  route?: string;
  queue?: string;
  job?: string | undefined;
  attempt?: number;
}

// Next.js bundles its own copy of this module, and both copies must see the same trace.
const SHARED = Symbol.for('localens.trace');
const shared = globalThis as { [SHARED]?: AsyncLocalStorage<Trace> };
const traces = (shared[SHARED] ??= new AsyncLocalStorage());

export function withTrace<Result>(trace: Trace, work: () => Result): Result {
  return traces.run(trace, work);
}

export function currentTrace(): Trace | undefined {
  return traces.getStore();
}

/** Adds what became known on the way. Outside a request or job it does nothing. */
export function extendTrace(fields: Trace): void {
  Object.assign(traces.getStore() ?? {}, fields);
}
