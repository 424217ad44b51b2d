import { LocalensError } from '../core/LocalensError.ts';
import type { Catalog, Messages } from '../core/types.ts';

export interface Given {
  locale: string | undefined;
  messages: Messages | undefined;
  /** The round of revalidation in which these props arrived. */
  round: number;
}

/** One wish for a language. Only the answer to the present request is ever shown. */
export interface LocaleRequest {
  /** Undefined asks for the visitor's own language. */
  locale: string | undefined;
  origin: 'props' | 'visitor';
  /** Messages from the server need no request until a later round than this. */
  coveredRound?: number;
}

export interface CatalogState {
  given: Given;
  request: LocaleRequest;
  isLoading: boolean;
  /** The locale and its messages are one value, so that they cannot change apart. */
  shown?: { locale: string; formatLocale: string; messages: Messages; request: LocaleRequest };
  error?: Error;
}

/** `isWanted` is false if the catalog is the default language, standing in for the one asked for. */
export type Answer = { catalog: Catalog; isWanted: boolean } | { error: Error };

export function withProps(
  state: CatalogState | undefined,
  given: Given,
  defaultLocale: string,
): CatalogState {
  const { locale = defaultLocale, messages } = given;
  const localeChanged = !state || given.locale !== state.given.locale;
  // Messages that stay the same while the locale changes are still those of the old locale.
  const hasNewMessages = messages && messages !== state?.given.messages;
  const followsProps = localeChanged || (state.request.locale ?? locale) === locale;

  if (hasNewMessages && followsProps) {
    const request: LocaleRequest = { locale, origin: 'props', coveredRound: given.round };
    return { given, request, isLoading: false, shown: { locale, formatLocale: locale, messages, request } };
  }
  if (state && (!localeChanged || state.request.locale === given.locale)) return { ...state, given };
  return { given, request: { locale: given.locale, origin: 'props' }, isLoading: true, shown: state?.shown };
}

export function withChoice(state: CatalogState, locale: string): CatalogState {
  const { given, shown } = state;
  if (locale !== shown?.locale) {
    return { given, shown, request: { locale, origin: 'visitor' }, isLoading: true };
  }
  return state.isLoading ? { given, shown, request: shown.request, isLoading: false } : state;
}

export function withAnswer(state: CatalogState, request: LocaleRequest, answer: Answer): CatalogState {
  if (request !== state.request) return state;
  const { given, shown } = state;
  const isChoice = request.origin === 'visitor';

  if (shown?.request === request) {
    // What is on screen may be newer than a stored or bundled copy, or in a language only the server has.
    if ('error' in answer || answer.catalog.isStale || answer.catalog.messages === shown.messages)
      return state;
    if (!answer.isWanted && request.coveredRound !== undefined) return state;
  } else if ('error' in answer || (!answer.isWanted && isChoice && shown)) {
    const error =
      'error' in answer
        ? answer.error
        : new LocalensError('UNAVAILABLE', `"${request.locale}" is not published, or could not be loaded.`);
    // A switch that failed is over. The app's own locale is tried again at the next check.
    return { given, shown, error, isLoading: false, request: isChoice && shown ? shown.request : request };
  }

  const { locale, messages, isStale } = answer.catalog;
  const formatLocale = answer.isWanted ? (request.locale ?? locale) : locale;
  // A language is detected once, so that it does not change under the reader.
  const settled = request.locale === undefined && !isStale ? { ...request, locale } : request;
  return {
    given,
    request: settled,
    isLoading: false,
    shown: { locale, formatLocale, messages, request: settled },
  };
}
