import type { ReactNode } from 'react';

export function PageAddress({ url }: { url: string }): ReactNode {
  return (
    <a
      href={url}
      target="_blank"
      rel="noreferrer"
      title={url}
      className="block truncate rounded-xs text-muted underline decoration-line-strong underline-offset-3 hover:text-ink"
    >
      {url.replace(/^https?:\/\//, '')}
    </a>
  );
}
