'use client';

import { useCallback, useEffect, useState } from 'react';
import { LocalensError } from '../core/LocalensError.ts';
import type { I18nCore } from '../core/types.ts';
import { matchLocale } from '../locale/matchLocale.ts';
import {
  type Answer,
  type CatalogState,
  type Given,
  withAnswer,
  withChoice,
  withProps,
} from './catalogState.ts';
import { useLatest } from './useLatest.ts';

interface Options extends Given {
  core: I18nCore | undefined;
  defaultLocale: string;
  detect: (locales: string[]) => string;
}

export function useCatalog({
  core,
  locale,
  messages,
  defaultLocale,
  round,
  detect,
}: Options): [CatalogState, (locale: string) => void] {
  const [state, setState] = useState(() => withProps(undefined, { locale, messages, round }, defaultLocale));
  if (locale !== state.given.locale || messages !== state.given.messages) {
    setState(withProps(state, { locale, messages, round }, defaultLocale));
  }
  const { request } = state;
  const latestDetect = useLatest(detect);

  useEffect(() => {
    if (round === request.coveredRound) return undefined;
    let isCurrent = true;
    void ask(core, (locales) => request.locale ?? latestDetect.current(locales)).then((answer) => {
      if (isCurrent) setState((previous) => withAnswer(previous, request, answer));
      return undefined;
    });
    return () => {
      isCurrent = false;
    };
  }, [core, request, round, latestDetect]);

  const choose = useCallback((chosen: string) => setState((previous) => withChoice(previous, chosen)), []);
  return [state, choose];
}

async function ask(core: I18nCore | undefined, pick: (locales: string[]) => string): Promise<Answer> {
  try {
    if (!core)
      throw new LocalensError(
        'INVALID_CONFIG',
        'To load messages, give the provider project and cdnBaseUrl.',
      );
    const locales = await core.getLocales();
    const wanted = pick(locales);
    const catalog = await core.getCatalog(wanted);
    return { catalog, isWanted: catalog.locale === matchLocale([wanted], locales) };
  } catch (error) {
    return { error: error instanceof Error ? error : new Error(String(error)) };
  }
}
