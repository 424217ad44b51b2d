import { languageTagOf } from '@localens/engine/display';
import type { ReactNode } from 'react';

interface LocalTextProps {
  locale: string;
  className?: string;
  children: ReactNode;
}

/** Words in another language than the page's, which keep their own direction. */
export function LocalText({ locale, className, children }: LocalTextProps): ReactNode {
  return (
    <bdi lang={languageTagOf(locale)} translate="no" className={className}>
      {children}
    </bdi>
  );
}
