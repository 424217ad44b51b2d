import { setTimeout as sleep } from 'node:timers/promises';
import type { DeepLClient } from 'deepl-node';
import type { Connection } from '../connections/findConnection.ts';
import { Gate } from '../models/Gate.ts';
import type { DeeplAnswer } from '../providers/deepl.ts';

const ATTEMPTS = 4;
const CONCURRENCY = 4;
const LONGEST_PAUSE_MILLISECONDS = 60_000;
/** After a time-out or a lost connection, DeepL may have billed the request. */
const UNBILLED = new Set(['rate_limited', 'unavailable']);

const gates = new Map<string, Gate>();

/** Sends a request in its account's turn, and again while DeepL is busy. */
export async function askDeepl<Value>(
  connection: Connection<'deepl'>,
  { backoffMilliseconds, signal }: { backoffMilliseconds: number; signal?: AbortSignal | undefined },
  work: (client: DeepLClient) => Promise<Value>,
): Promise<DeeplAnswer<Value>> {
  const { withDeepl } = await import('../providers/deepl.ts');
  const gate = gates.get(connection.id) ?? new Gate(CONCURRENCY);
  gates.set(connection.id, gate);

  async function send(attempt: number): Promise<DeeplAnswer<Value>> {
    const answer = await withDeepl(connection, work);
    if (!answer.failure || !UNBILLED.has(answer.failure.reason)) return answer;
    const pause = answer.retryAfter ?? backoffMilliseconds * 2 ** (attempt - 1) * (1 + Math.random() / 4);
    if (pause > LONGEST_PAUSE_MILLISECONDS) return answer;
    if (answer.retryAfter !== undefined) gate.pause(pause);
    if (attempt >= ATTEMPTS) return answer;
    await sleep(Math.ceil(pause), undefined, { signal });
    await gate.opened(signal);
    return send(attempt + 1);
  }

  return gate.run(() => send(1), signal);
}
