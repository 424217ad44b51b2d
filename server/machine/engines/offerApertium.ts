import type { Engine } from '@localens/engine/translate';
import { createApertium, findApertium, overHtml } from '@localens/engine/translate/apertium';
import { LRUCache } from 'lru-cache';
import { failureOf } from '../../connections/failure.ts';
import { type Connection, findConnection } from '../../connections/findConnection.ts';
import { AppError } from '../../errors.ts';
import { listApyPairs, translateWithApy } from '../../providers/apertiumApy.ts';
import { engineError } from './engineError.ts';
import type { FindOffer, Offer } from './Offer.ts';

const NAME = 'Apertium';
/** A busy server cuts a request into pieces of 1,000 characters, even inside a tag. */
const APY_LIMITS = { segments: 16, characters: 700, concurrency: 2 };

/** Listing the pairs starts a process. A pair that is installed later shows within a minute. */
const installed = new LRUCache<'command', ReturnType<typeof findApertium>>({ max: 1, ttl: 60_000 });

async function offerServer(connection: Connection<'apertium'>): Promise<Offer> {
  const pairs = await listApyPairs(connection);
  if (pairs.failure) return { reason: 'not_answering', error: engineError(NAME, pairs.failure) };
  const server = createApertium(
    pairs.value,
    overHtml(async (pair, html, signal) => {
      const answer = await translateWithApy(connection, { pair, html, signal });
      if (answer.failure) throw engineError(NAME, answer.failure);
      return answer.value;
    }),
  );
  return {
    supports: (languages) => server.supports(languages),
    open: () => ({
      engine: { ...server, limits: APY_LIMITS },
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
