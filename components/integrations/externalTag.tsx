import type { ReactNode } from 'react';

/** For `t.rich`: a link to GitHub, or plain text while its address is unknown. */
export function externalTag(href: string | null): (text: ReactNode) => ReactNode {
  return (text) =>
    href ? (
      <a href={href} target="_blank" rel="noreferrer" className="underline underline-offset-2">
        {text}
      </a>
    ) : (
      text
    );
}
