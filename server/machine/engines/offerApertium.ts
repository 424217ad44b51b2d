import type { Engine } from '@localens/engine/translate';
import { findApertium, findPair, fromApertium, toApertium } from '@localens/engine/translate/apertium';
import { LRUCache } from 'lru-cache';
import pMap from 'p-map';
import { failureOf } from '../../connections/failure.ts';
import { type Connection, findConnection } from '../../connections/findConnection.ts';
import { AppError } from '../../errors.ts';
import { listApyPairs, translateWithApy } from '../../providers/apertiumApy.ts';
import { engineError } from './engineError.ts';
import type { FindOffer, Offer } from './Offer.ts';

const NAME = 'Apertium';
/** A busy server drops what follows a text's first few thousand characters, without a word. */
const APY_LIMITS = { segments: 25, characters: 3000, concurrency: 1 };
const APY_REQUESTS_AT_ONCE = 2;

/** Listing the pairs starts a process. A pair that is installed later shows within a minute. */
const installed = new LRUCache<'command', ReturnType<typeof findApertium>>({ max: 1, ttl: 60_000 });

function createApyEngine(connection: Connection<'apertium'>, pair: string): Engine {
  return {
    id: 'apertium',
    limits: APY_LIMITS,
    takesFeedback: false,
    // One request each, as words cross from one line of a request into the next.
    translate: (segments, _languages, signal) =>
      pMap(
        segments,
        async ({ text }) => {
          const answer = await translateWithApy(connection, { pair, html: toApertium(text), signal });
          if (answer.failure) throw engineError(NAME, answer.failure);
          return { text: fromApertium(answer.value, text) };
        },
        { concurrency: APY_REQUESTS_AT_ONCE },
      ),
  };
}

async function offerServer(connection: Connection<'apertium'>): Promise<Offer> {
  const pairs = await listApyPairs(connection);
  if (pairs.failure) return { reason: 'not_answering', error: engineError(NAME, pairs.failure) };
  return {
    supports: (languages) => findPair(pairs.value, languages) !== undefined,
    open: (languages) => ({
      engine: createApyEngine(connection, findPair(pairs.value, languages) ?? ''),
      name: 'apertium',
      identity: connection.settings.url,
    }),
  };
}

async function offerCommand(): Promise<Offer> {
  const search = installed.get('command') ?? findApertium();
  installed.set('command', search, { noUpdateTTL: true });
  const command = await search;
  if (!command) {
    const message =
      "Apertium is not installed on the server. Install it with a language pair, such as apertium-eng-spa, or give the address of an apertium-apy under Connections in the organization's settings.";
    return { reason: 'not_installed', error: new AppError('no_engine', message) };
  }
  const translate: Engine['translate'] = (segments, languages, signal) =>
    command.translate(segments, languages, signal).catch((error: Error) => {
      signal?.throwIfAborted();
      throw engineError(NAME, failureOf('unavailable', error.message));
    });
  return {
    supports: (languages) => command.supports(languages),
    open: () => ({ engine: { ...command, translate }, name: 'apertium', identity: 'command' }),
  };
}

/** A connected server, else the command on this machine. */
export const offerApertium: FindOffer = async (services, { organizationId }) => {
  const connection = await findConnection(services, organizationId, 'apertium');
  return connection ? offerServer(connection) : offerCommand();
};
