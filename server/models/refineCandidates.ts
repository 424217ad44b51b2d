import type { Candidate } from '@localens/engine/terms';
import pMap from 'p-map';
import { z } from 'zod';
import type { FailureReason, ServiceFailure } from '../connections/failure.ts';
import { toShortLine } from '../shorten.ts';
import { askModel } from './askModel.ts';
import type { Models } from './findModels.ts';
import { addUsage, NO_USAGE, type TokenUsage } from './usage.ts';

const BATCH_SIZE = 20;
const EXAMPLES_SENT = 3;
const MAX_EXAMPLE_LENGTH = 240;
const MAX_DEFINITION_LENGTH = 400;

/** These concern one batch. Any other failure would meet the next batch too. */
const BATCH_FAILURES = new Set<FailureReason>(['malformed', 'refused', 'cut_off']);

const SYSTEM = `You help a localization manager build the glossary of a product. You get a profile of the product, the language of its text, and candidates that were found by counting words, each with sentences that use it. Give one verdict for each candidate, under its id.

- isTerm: true if translators must render it the same way each time: a name, a feature, or a concept of the product's field. False for everyday words, generic interface words, fragments of sentences and page furniture. When in doubt, true.
- kind: "brand" for a company, a product or a trademark, "feature" for a named part of this product, and "domain" for a concept of its field.
- doNotTranslate: true only if it stays as it is in every language, like a brand or a technical acronym.
- definition: one short sentence in the given language that tells a translator what it means in this product. Rely on the examples and the profile. Null if they do not show it, or if it is no term.`;

const schema = z.object({
  verdicts: z.array(
    z.object({
      id: z.number(),
      isTerm: z.boolean(),
      kind: z.enum(['brand', 'feature', 'domain']),
      doNotTranslate: z.boolean(),
      definition: z.string().nullable(),
    }),
  ),
});
type Verdict = z.infer<typeof schema>['verdicts'][number];

interface RefineOptions {
  candidates: Candidate[];
  profile: { product?: string; audience?: string };
  locale: string;
  signal?: AbortSignal;
  onProgress?: (done: number, total: number) => void;
  /** Told of each answer's tokens at once, as a cancel would lose their sum. */
  onUsage?: (usage: TokenUsage) => Promise<void>;
}

export interface Refinement {
  /** In the order given. Those that got no verdict are as they were. */
  candidates: Candidate[];
  /** How many got a verdict, the dropped ones included. */
  judged: number;
  dropped: string[];
  usage: TokenUsage;
  /** Why some or all got no verdict. */
  failure: ServiceFailure | undefined;
}

function describe({ term, kind, frequency, examples }: Candidate, id: number): object {
  const sentences = examples.slice(0, EXAMPLES_SENT).map(({ text }) => toShortLine(text, MAX_EXAMPLE_LENGTH));
  return { id, term, kind, frequency, examples: sentences };
}

function applyVerdict(candidate: Candidate, verdict: Verdict | undefined): Candidate[] {
  if (!verdict) return [candidate];
  if (!verdict.isTerm) return [];
  const definition = toShortLine(verdict.definition ?? '', MAX_DEFINITION_LENGTH);
  const { kind, doNotTranslate } = verdict;
  return [{ ...candidate, kind, doNotTranslate, ...(definition && { definition }) }];
}

/** The model answers by number, so it can neither add a term nor change one's spelling or evidence. */
export async function refineCandidates(
  { fast: model }: Models,
  { candidates, profile: { product, audience }, locale, signal, onProgress, onUsage }: RefineOptions,
): Promise<Refinement> {
  const verdicts = new Map<Candidate, Verdict>();
  let usage = NO_USAGE;
  let failure: ServiceFailure | undefined;
  let hasStopped = false;
  let done = 0;

  async function judge(batch: Candidate[], maySplit: boolean): Promise<void> {
    if (hasStopped) return;
    const data = { profile: { product, audience }, language: locale, candidates: batch.map(describe) };
    const answer = await askModel(model, { system: SYSTEM, data, schema, signal });
    usage = addUsage(usage, answer.usage);
    await onUsage?.(answer.usage);
    if (!answer.failure) {
      for (const verdict of answer.value.verdicts) {
        const candidate = batch[verdict.id];
        if (candidate) verdicts.set(candidate, verdict);
      }
    } else if (!BATCH_FAILURES.has(answer.failure.reason)) {
      hasStopped = true;
      failure = answer.failure;
    } else if (maySplit && batch.length > 1) {
      const middle = Math.ceil(batch.length / 2);
      await judge(batch.slice(0, middle), false);
      await judge(batch.slice(middle), false);
    } else {
      failure ??= answer.failure;
    }
  }

  const batches = Array.from({ length: Math.ceil(candidates.length / BATCH_SIZE) }, (_, index) =>
    candidates.slice(index * BATCH_SIZE, (index + 1) * BATCH_SIZE),
  );
  await pMap(
    batches,
    async (batch) => {
      await judge(batch, true);
      done += batch.length;
      onProgress?.(done, candidates.length);
    },
    { concurrency: model.limits.concurrency },
  );

  if (verdicts.size < candidates.length)
    failure ??= { reason: 'malformed', detail: 'The reply left out some candidates.' };
  return {
    candidates: candidates.flatMap((candidate) => applyVerdict(candidate, verdicts.get(candidate))),
    judged: verdicts.size,
    dropped: candidates.filter((it) => verdicts.get(it)?.isTerm === false).map(({ term }) => term),
    usage,
    failure,
  };
}
