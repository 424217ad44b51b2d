'use client';

import { type Locale, type Messages, NextIntlClientProvider } from 'next-intl';
import { ThemeProvider } from 'next-themes';
import { NuqsAdapter } from 'nuqs/adapters/next/app';
import type { ReactNode } from 'react';
import { ApiProvider } from '#components/api/ApiProvider.tsx';

interface ProvidersProps {
  locale: Locale;
  messages: Messages;
  children: ReactNode;
}

// The reader's zone, not the server's. Dates come from queries, so the server never renders one.
const { timeZone } = new Intl.DateTimeFormat().resolvedOptions();

export function Providers({ locale, messages, children }: ProvidersProps): ReactNode {
  return (
    <NextIntlClientProvider locale={locale} messages={messages} timeZone={timeZone}>
      <ThemeProvider attribute="data-theme" disableTransitionOnChange>
        <NuqsAdapter>
          <ApiProvider>{children}</ApiProvider>
        </NuqsAdapter>
      </ThemeProvider>
    </NextIntlClientProvider>
  );
}
