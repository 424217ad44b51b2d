import type { Languages } from '@localens/engine/translate';
import { LRUCache } from 'lru-cache';
import type { Connection } from '../connections/findConnection.ts';
import { HOUR_MILLISECONDS } from '../days.ts';
import type { DeeplAnswer } from '../providers/deepl.ts';
import { accountDigestOf } from './accountDigestOf.ts';
import { deeplLanguageOf, deeplTargetOf } from './languageCodes.ts';

/** In DeepL's codes. */
export interface DeeplPair {
  source: string;
  target: string;
}

type FindPair = (languages: Languages) => DeeplPair | undefined;

const known = new LRUCache<string, FindPair>({ max: 1000, ttl: HOUR_MILLISECONDS });

/** Which languages the account translates between. DeepL adds some every year, so it is asked. */
export async function loadDeeplLanguages(connection: Connection<'deepl'>): Promise<DeeplAnswer<FindPair>> {
  const account = accountDigestOf(connection);
  const cached = known.get(account);
  if (cached) return { value: cached };
  const { withDeepl } = await import('../providers/deepl.ts');
  const answer = await withDeepl(connection, (client) => client.getLanguagesForResource('translate_text'));
  if (answer.failure) return answer;

  const codesFor = (use: 'usableAsSource' | 'usableAsTarget'): Set<string> =>
    new Set(answer.value.filter((it) => it[use]).map(({ code }) => String(code).toLowerCase()));
  const [sources, targets] = [codesFor('usableAsSource'), codesFor('usableAsTarget')];
  const findPair: FindPair = ({ sourceLocale, targetLocale }) => {
    const source = deeplLanguageOf(sourceLocale);
    const variant = deeplTargetOf(targetLocale);
    // The plain language serves for a region that DeepL lacks, but not for another script.
    const choices = variant === 'zh-HANT' ? [variant] : [variant, deeplLanguageOf(targetLocale)];
    const target = choices.find((code) => code && targets.has(code.toLowerCase()));
    return source && sources.has(source) && target ? { source, target } : undefined;
  };
  known.set(account, findPair);
  return { value: findPair };
}
