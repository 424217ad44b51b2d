'use client';

import { useTranslations } from 'next-intl';
import { useLinkStatus } from 'next/link';
import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';

export function LoadingBar(): ReactNode {
  const t = useTranslations('common');
  return createPortal(
    <progress
      aria-busy
      aria-label={t('loading')}
      className="fixed inset-x-0 top-0 z-50 h-0.5 w-full appearance-none bg-accent-fill transition-opacity delay-150 starting:opacity-0 [&::-moz-progress-bar]:bg-transparent [&::-webkit-progress-bar]:bg-transparent"
    />,
    document.body,
  );
}

/**
 * Inside a link: a bar across the window while its page is slow to come. This takes the place of `loading.tsx`,
 * whose fallback React shows for at least 300 ms, during which the page cannot ask for its data.
 */
export function NavigationProgress(): ReactNode {
  return useLinkStatus().pending && <LoadingBar />;
}
