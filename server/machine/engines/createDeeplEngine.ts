import type { Engine, Segment, SegmentResult } from '@localens/engine/translate';
import { storableWithoutNul } from '#db/storable.ts';
import { failureOf } from '../../connections/failure.ts';
import type { Connection } from '../../connections/findConnection.ts';
import { askDeepl } from '../../deepl/askDeepl.ts';
import type { DeeplPair } from '../../deepl/loadDeeplLanguages.ts';
import { toShortLine } from '../../shorten.ts';
import type { Brief } from '../loadGuidance.ts';
import { notesOf } from './describeSegments.ts';
import { engineError, explainFailure } from './engineError.ts';

const NAME = 'DeepL';
/** A request holds 50 texts and 128 KiB, and a character takes up to nine bytes of a form. */
const LIMITS = { segments: 50, characters: 11_000, concurrency: 2 };
const MAX_CONTEXT_LENGTH = 2000;
const TOO_LARGE = 413;
/** These two do not fail for a language that has no forms of address. */
const FORMALITIES = { formal: 'prefer_more', informal: 'prefer_less' } as const;

interface DeeplOptions {
  connection: Connection<'deepl'>;
  pair: DeeplPair;
  glossaryId: string | undefined;
  brief: Brief;
  backoffMilliseconds: number;
}

export function createDeeplEngine({
  connection,
  pair,
  glossaryId,
  brief,
  backoffMilliseconds,
}: DeeplOptions): Engine {
  const contextOf = ({ item }: Segment): string =>
    toShortLine([...notesOf(item), brief.product].join(' '), MAX_CONTEXT_LENGTH);

  async function send(texts: string[], context: string, signal?: AbortSignal): Promise<SegmentResult[]> {
    const answer = await askDeepl(connection, { backoffMilliseconds, signal }, (client) =>
      client.translateText(texts, pair.source as never, pair.target as never, {
        tagHandling: 'xml',
        // Our marks sit inside sentences, and never set one apart.
        outlineDetection: false,
        preserveFormatting: true,
        glossary: glossaryId,
        formality: brief.formality && FORMALITIES[brief.formality],
        context: context || undefined,
      }),
    );
    if (!answer.failure) {
      const isWhole =
        answer.value.length === texts.length && answer.value.every((it) => typeof it.text === 'string');
      if (!isWhole) throw engineError(NAME, failureOf('malformed'));
      return answer.value.map(({ text }) => ({ text: storableWithoutNul(text) }));
    }
    const { failure, status, retryAfter } = answer;
    const isTextAtFault =
      status === TOO_LARGE ||
      (failure.reason === 'rejected' && /\btag handling\b|\bparsing\b/i.test(failure.detail));
    if (!isTextAtFault) throw engineError(NAME, failure, retryAfter);
    if (texts.length === 1) return [{ problem: explainFailure(NAME, failure) }];
    const middle = Math.ceil(texts.length / 2);
    return [
      ...(await send(texts.slice(0, middle), context, signal)),
      ...(await send(texts.slice(middle), context, signal)),
    ];
  }

  return {
    id: 'deepl',
    limits: LIMITS,
    takesFeedback: false,
    async translate(segments, _languages, signal) {
      const results = new Map<Segment, SegmentResult | undefined>();
      // A request has one context, so a key with a description of its own travels apart.
      const worded = segments.filter(({ text }) => text !== '');
      for (const [context, group] of Map.groupBy(worded, contextOf)) {
        const answers = await send(
          group.map(({ text }) => text),
          context,
          signal,
        );
        for (const [index, segment] of group.entries()) results.set(segment, answers[index]);
      }
      return segments.map((segment) => results.get(segment) ?? { text: '' });
    },
  };
}
