'use client';

import { type CSSProperties, type ReactNode, useEffect, useRef } from 'react';

export function Skeleton({ style }: { style: CSSProperties }): ReactNode {
  const element = useRef<HTMLSpanElement>(null);

  // Keyframes would need a style sheet, which a Content-Security-Policy may refuse.
  useEffect(() => {
    if (window.matchMedia?.('(prefers-reduced-motion: reduce)').matches) return;
    element.current?.animate?.({ opacity: [1, 0.4, 1] }, { duration: 1600, iterations: Infinity });
  }, []);

  return <span ref={element} aria-hidden style={style} />;
}
