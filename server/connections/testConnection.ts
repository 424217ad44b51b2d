import { LRUCache } from 'lru-cache';
import { z } from 'zod';
import type { Context } from '../access/actor.ts';
import { authorizeOrganization } from '../access/authorize.ts';
import type { CrawlProblem } from '../crawler/types.ts';
import { requireCredits } from '../credits/requireCredits.ts';
import { AppError } from '../errors.ts';
import { askModel } from '../models/askModel.ts';
import { modelsOf } from '../models/findModels.ts';
import type { Config } from '../process/config.ts';
import { listApyPairs } from '../providers/apertiumApy.ts';
import type { ConnectionRef } from './changeConnections.ts';
import { type FailureReason, failureOf, type ServiceFailure } from './failure.ts';
import { type Connection, findConnection } from './findConnection.ts';
import { firecrawlAccessOf } from './findFirecrawl.ts';
import type { ConnectionKind } from './kinds.ts';

const TIMEOUT_MILLISECONDS = 45_000;

export interface TestOutcome {
  failure: ServiceFailure | null;
  /** The model that failed. */
  model?: string;
  /** DeepL's count for the billing period. */
  characters?: { count: number; limit: number };
  /** Apertium's, such as `eng-spa`. */
  pairs?: string[];
}

/** Asks each model for a structured answer, as a key that may list models may still be unable to use one. */
async function testModel(connection: Connection<'model'>, { modelLimits }: Config): Promise<TestOutcome> {
  const timeoutMilliseconds = Math.min(modelLimits.timeoutMilliseconds, TIMEOUT_MILLISECONDS);
  // A queue of its own, or it would wait behind a long job's requests.
  const apart = { ...connection, id: `${connection.id} test` };
  const { full, fast } = modelsOf(apart, { ...modelLimits, timeoutMilliseconds });
  for (const model of fast.name === full.name ? [full] : [full, fast]) {
    const { failure } = await askModel(model, {
      system: 'Name the language of the text by its two-letter code.',
      data: { text: 'Good morning' },
      schema: z.object({ language: z.string() }),
      attempts: 1,
    });
    if (failure) return { failure, model: model.name };
  }
  return { failure: null };
}

async function testDeepl(connection: Connection<'deepl'>): Promise<TestOutcome> {
  const { withDeepl } = await import('../providers/deepl.ts');
  const result = await withDeepl(connection, (client) => client.getUsage());
  if (result.failure) return { failure: result.failure };
  const { character } = result.value;
  if (!character) return { failure: failureOf('wrong_service') };
  if (result.value.anyLimitReached()) return { failure: failureOf('quota') };
  // The operator's count is that of all organizations together.
  if (connection.owner === 'operator') return { failure: null };
  return { failure: null, characters: { count: character.count, limit: character.limit } };
}

async function testApertium(connection: Connection<'apertium'>): Promise<TestOutcome> {
  const answer = await listApyPairs(connection);
  return answer.failure ? answer : { failure: null, pairs: answer.value.toSorted() };
}

const FIRECRAWL_REASONS: Partial<Record<CrawlProblem['reason'], FailureReason>> = {
  firecrawl_key: 'unauthorized',
  firecrawl_credits: 'quota',
  firecrawl_rate_limited: 'rate_limited',
  firecrawl_unreachable: 'unreachable',
  private_address: 'private_address',
};

async function testCrawler(connection: Connection<'firecrawl'>, config: Config): Promise<TestOutcome> {
  const { testFirecrawl } = await import('../providers/firecrawl.ts');
  const problem = await testFirecrawl(config.allowedHosts, firecrawlAccessOf(connection));
  return { failure: problem ? failureOf(FIRECRAWL_REASONS[problem.reason] ?? 'wrong_service') : null };
}

const TESTS: { [Kind in ConnectionKind]: (it: Connection<Kind>, config: Config) => Promise<TestOutcome> } = {
  model: testModel,
  deepl: testDeepl,
  apertium: testApertium,
  firecrawl: testCrawler,
};

/** Any organization's admin may test the operator's connection, and must not run up a bill that way. */
const recentTests = new LRUCache<object, Promise<TestOutcome>>({ max: 20, ttl: 30_000 });

export async function testConnection<Kind extends ConnectionKind>(
  context: Context,
  input: ConnectionRef & { kind: Kind },
): Promise<TestOutcome> {
  const { organization } = await authorizeOrganization(context, input, 'connection.manage');
  const kind: Kind = input.kind;
  const connection = await findConnection(context, organization.id, kind);
  if (!connection) throw new AppError('not_connected', 'Connect this service first.');
  if (connection.owner === 'organization') return TESTS[kind](connection, context.config);
  // Of these tests, only a model's costs the operator money.
  if (kind === 'model')
    await requireCredits(context, { payer: { organizationId: organization.id }, worstCase: 1 });
  const outcome = recentTests.get(connection.settings) ?? TESTS[kind](connection, context.config);
  recentTests.set(connection.settings, outcome, { noUpdateTTL: true });
  return outcome;
}
