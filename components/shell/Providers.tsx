'use client';

import { ThemeProvider } from 'next-themes';
import { NuqsAdapter } from 'nuqs/adapters/next/app';
import type { ReactNode } from 'react';
import { ApiProvider } from '#components/api/ApiProvider.tsx';
import { NavigateProvider } from '#components/ui/NavigateProvider.tsx';

interface ProvidersProps {
  /** Lets the theme's inline script past the content security policy. */
  nonce: string | undefined;
  children: ReactNode;
}

export function Providers({ nonce, children }: ProvidersProps): ReactNode {
  return (
    <ThemeProvider attribute="data-theme" disableTransitionOnChange nonce={nonce}>
      <NuqsAdapter>
        <ApiProvider>
          <NavigateProvider>{children}</NavigateProvider>
        </ApiProvider>
      </NuqsAdapter>
    </ThemeProvider>
  );
}
