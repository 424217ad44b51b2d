import { clsx } from 'clsx';
import { GeistMono } from 'geist/font/mono';
import { GeistSans } from 'geist/font/sans';
import type { Metadata } from 'next';
import { getLocale } from 'next-intl/server';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { Providers } from '#components/shell/Providers.tsx';
import { MessagesProvider } from '#i18n/MessagesProvider.tsx';
import type { WithChildren } from '#routing/props.ts';
import { titleTemplate } from '#routing/titleTemplate.ts';
import { NONCE_HEADER } from '#server/security/nonceHeader.ts';
import '../globals.css';

// Every page depends on who asks, and the build has no database.
export const dynamic = 'force-dynamic';

export function generateMetadata(): Promise<Metadata> {
  return titleTemplate();
}

export default async function Layout({ children }: WithChildren): Promise<ReactNode> {
  const locale = await getLocale();
  const nonce = (await headers()).get(NONCE_HEADER) ?? undefined;
  return (
    // The theme's script sets an attribute here before React hydrates.
    <html lang={locale} className={clsx(GeistSans.variable, GeistMono.variable)} suppressHydrationWarning>
      <body>
        <MessagesProvider locale={locale}>
          <Providers nonce={nonce}>{children}</Providers>
        </MessagesProvider>
      </body>
    </html>
  );
}
