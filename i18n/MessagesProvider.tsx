'use client';

import { type Locale, type Messages, NextIntlClientProvider } from 'next-intl';
import dynamic from 'next/dynamic';
import type { ReactNode } from 'react';

interface ProviderProps {
  locale: Locale;
  children: ReactNode;
}

// The reader's zone, not the server's. Dates come from queries, so the server never renders one.
const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();

function providerOf(messages: Messages): (props: ProviderProps) => ReactNode {
  return function Provider(props) {
    return <NextIntlClientProvider {...props} messages={messages} timeZone={timeZone} />;
  };
}

// Each catalog is a script that the browser keeps. As a prop, it would be part of every page and refresh.
const PROVIDERS = {
  en: dynamic(() => import('./catalogs/en.ts').then(({ en }) => providerOf(en))),
  de: dynamic(() => import('./catalogs/de.ts').then(({ de }) => providerOf(de))),
};

export function MessagesProvider(props: ProviderProps): ReactNode {
  const Provider = PROVIDERS[props.locale];
  return <Provider {...props} />;
}
