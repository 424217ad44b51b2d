import { randomUUID } from 'node:crypto';
import type { Connection } from '../../connections/findConnection.ts';
import { type Model, type Models, modelsOf } from '../findModels.ts';
import { MODEL_KEY } from './startModelServer.ts';

interface Overrides extends Partial<Model['limits']>, Partial<Connection<'model'>['settings']> {
  apiKey?: string;
  guard?: Connection<'model'>['guard'];
}

/** Models of a stand-in, on a connection of their own and without a database. They back off in no time. */
export function testModels({ url }: { url: string }, overrides: Overrides = {}): Models {
  const { concurrency = 4, timeoutMilliseconds = 20_000, backoffMilliseconds = 1, ...rest } = overrides;
  const { apiKey, guard, ...settings } = { apiKey: MODEL_KEY, ...rest };
  return modelsOf(
    {
      id: randomUUID(),
      owner: guard ? 'organization' : 'operator',
      settings: { provider: 'openai-compatible', url, fullModel: 'full', fastModel: 'fast', ...settings },
      apiKey,
      guard,
    },
    { concurrency, timeoutMilliseconds, backoffMilliseconds },
  );
}
