import type {
  DeepLClient,
  MultilingualGlossaryDictionaryEntries,
  MultilingualGlossaryInfo,
} from 'deepl-node';
import type { DeeplGlossary } from '#db/schema/index.ts';
import { isNotFound, toGlossaryEntries } from '../providers/deepl.ts';
import { type Dictionary, pairOf, type Plan } from './planGlossaries.ts';

interface Destination {
  client: DeepLClient;
  projectId: string;
  /** For people who look at the account's glossaries. */
  title: string;
  /** What earlier runs sent. */
  known: DeeplGlossary[];
  /** Called after each step, so that the next run resumes there. */
  save: (glossaries: DeeplGlossary[]) => Promise<void>;
}

type RemoteDictionary = MultilingualGlossaryInfo['dictionaries'][number];

function remotePairOf({ sourceLangCode, targetLangCode }: RemoteDictionary): string {
  return pairOf({ source: sourceLangCode, target: targetLangCode });
}

function toRequest({ source, target, entries }: Dictionary): MultilingualGlossaryDictionaryEntries {
  return { sourceLangCode: source, targetLangCode: target, entries: toGlossaryEntries(entries) };
}

async function unlessGone(deletion: Promise<void>): Promise<void> {
  await deletion.catch((error: unknown) => {
    if (!isNotFound(error)) throw error;
  });
}

/** The name carries the project's id, so a glossary is found again even if its creation was never confirmed. */
function nameOf({ title, projectId }: Destination, variant: string): string {
  return `Localens ${title} [${projectId}${variant && ` ${variant}`}]`;
}

function variantOf({ projectId, known }: Destination, remote: MultilingualGlossaryInfo): string | undefined {
  const [, id, variant = ''] = /^Localens .* \[([\da-f-]{36})(?: (.+))?\]$/.exec(remote.name) ?? [];
  return id === projectId ? variant : known.find((it) => it.id === remote.glossaryId)?.variant;
}

/** The project's glossaries that the plan needs, by variant. Its others are deleted, and nobody else's. */
async function takeStock(to: Destination, plan: Plan): Promise<Map<string, MultilingualGlossaryInfo>> {
  const isKnown = ({ glossaryId }: MultilingualGlossaryInfo): number =>
    Number(to.known.some(({ id }) => id === glossaryId));
  const all = await to.client.listMultilingualGlossaries();
  const kept = new Map<string, MultilingualGlossaryInfo>();
  for (const remote of all.toSorted((a, b) => isKnown(b) - isKnown(a))) {
    const variant = variantOf(to, remote);
    if (variant === undefined) continue;
    if (plan.glossaries.has(variant) && !kept.has(variant)) kept.set(variant, remote);
    else await unlessGone(to.client.deleteMultilingualGlossary(remote.glossaryId));
  }
  return kept;
}

/** What we sent, as far as DeepL still has it. */
function confirm({ known }: Destination, variant: string, remote: MultilingualGlossaryInfo): DeeplGlossary {
  const sent = known.find(({ id }) => id === remote.glossaryId)?.dictionaries ?? {};
  const pairs = new Set(remote.dictionaries.map(remotePairOf));
  const dictionaries = Object.fromEntries(Object.entries(sent).filter(([pair]) => pairs.has(pair)));
  return { id: remote.glossaryId, variant, dictionaries };
}

/** Makes the account match the plan, sending only the dictionaries that differ. */
export async function applyPlan(to: Destination, plan: Plan): Promise<void> {
  const { client } = to;
  const stock = await takeStock(to, plan);
  const held = [...stock].map(([variant, remote]) => confirm(to, variant, remote));
  await to.save(held);

  for (const [variant, dictionaries] of plan.glossaries) {
    const before = stock.get(variant)?.dictionaries ?? [];
    let glossary = held.find((it) => it.variant === variant);
    for (const dictionary of dictionaries) {
      const pair = pairOf(dictionary);
      if (glossary) {
        const hasSameSize = before.some(
          (it) => remotePairOf(it) === pair && it.entryCount === dictionary.entries.length,
        );
        if (hasSameSize && glossary.dictionaries[pair] === dictionary.digest) continue;
        // Until the answer arrives, DeepL may hold either version.
        glossary.dictionaries[pair] &&= 'unconfirmed';
        await to.save(held);
        await client.replaceMultilingualGlossaryDictionary(glossary.id, toRequest(dictionary));
      } else {
        const created = await client.createMultilingualGlossary(nameOf(to, variant), [toRequest(dictionary)]);
        glossary = { id: created.glossaryId, variant, dictionaries: {} };
        held.push(glossary);
      }
      glossary.dictionaries[pair] = dictionary.digest;
      await to.save(held);
    }

    const wanted = new Set(dictionaries.map(pairOf));
    for (const stale of before) {
      if (!glossary || wanted.has(remotePairOf(stale))) continue;
      const { sourceLangCode, targetLangCode } = stale;
      await unlessGone(
        client.deleteMultilingualGlossaryDictionary(glossary.id, sourceLangCode, targetLangCode),
      );
      delete glossary.dictionaries[remotePairOf(stale)];
      await to.save(held);
    }
  }
}
