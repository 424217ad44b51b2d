import type { ReactNode } from 'react';
import { Card } from './Card.tsx';

interface PromptCardProps {
  title: string;
  description: ReactNode;
  /** The other way to go, below the card. */
  footer?: ReactNode;
  children?: ReactNode;
}

/** A page that asks for one thing. */
export function PromptCard({ title, description, footer, children }: PromptCardProps): ReactNode {
  return (
    <>
      <Card className="grid grid-cols-1 gap-5 p-6 sm:p-8">
        <div className="wrap-anywhere">
          <h1 className="text-xl font-semibold tracking-tight">{title}</h1>
          <p className="mt-1.5 text-muted">{description}</p>
        </div>
        {children}
      </Card>
      {footer && <p className="mt-5 text-center text-sm text-muted">{footer}</p>}
    </>
  );
}
