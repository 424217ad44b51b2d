import type { ReactNode } from 'react';
import { Link } from '#i18n/navigation.ts';
import { RelativeTime } from './RelativeTime.tsx';

// What the tags inside a message become, for `t.rich`.

export function linkTag(href: string): (text: ReactNode) => ReactNode {
  return (text) => (
    <Link href={href} className="text-link">
      {text}
    </Link>
  );
}

export function timeTag(date: string): () => ReactNode {
  return () => <RelativeTime date={date} />;
}

export function codeTag(text: ReactNode): ReactNode {
  return <code className="whitespace-nowrap">{text}</code>;
}
