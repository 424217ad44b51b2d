import { type ReactNode, useEffect, useRef } from 'react';
import { CopyBlock } from './CopyBlock.tsx';
import { Notice } from './Notice.tsx';

interface ShownOnceProps {
  secret: string;
  notice: string;
  children?: ReactNode;
}

/** A secret that has just been created. It takes the focus from the button that it replaces. */
export function ShownOnce({ secret, notice, children }: ShownOnceProps): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  useEffect(() => container.current?.querySelector('button')?.focus(), []);
  return (
    <div ref={container} className="grid grid-cols-1 gap-3">
      <CopyBlock text={secret} />
      <Notice tone="accent">{notice}</Notice>
      {children}
    </div>
  );
}
