import { clsx } from 'clsx';
import { type ComponentProps, type ReactNode, useId } from 'react';

export function Card({ className, ...props }: ComponentProps<'div'>): ReactNode {
  return <div className={clsx('min-w-0 rounded-xl border bg-surface shadow-card', className)} {...props} />;
}

interface SectionProps {
  title: string;
  description?: ReactNode;
  action?: ReactNode;
  children: ReactNode;
}

/** A card with a heading, which screen readers list as a region of the page. */
export function Section({ title, description, action, children }: SectionProps): ReactNode {
  const headingId = useId();
  return (
    <section
      aria-labelledby={headingId}
      tabIndex={-1}
      className="outline-none min-w-0 overflow-clip rounded-xl border bg-surface shadow-card"
    >
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3 border-b px-4 py-3.5 sm:px-5">
        <div className="min-w-0 flex-1 basis-40">
          <h2 id={headingId} className="font-semibold">
            {title}
          </h2>
          {description && <p className="mt-0.5 text-sm text-muted">{description}</p>}
        </div>
        {action}
      </div>
      {children}
    </section>
  );
}
