import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button.tsx';
import { Card } from '#components/ui/Card.tsx';
import { Dialog } from '#components/ui/Dialog.tsx';

interface DangerCardProps {
  heading: string;
  hint: string;
  action: string;
  /** These three make the dialog that the action opens. */
  title: string;
  consequence: string;
  children: ReactNode;
}

/** For what its author cannot take back. */
export function DangerCard({
  heading,
  hint,
  action,
  title,
  consequence,
  children,
}: DangerCardProps): ReactNode {
  return (
    <Card className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3 border-bad/30 px-4 py-3.5 sm:px-5">
      <div className="min-w-0 flex-1 basis-60">
        <h2 className="font-semibold">{heading}</h2>
        <p className="mt-0.5 text-sm text-muted">{hint}</p>
      </div>
      <Dialog trigger={<Button size="small">{action}</Button>} title={title} description={consequence}>
        {children}
      </Dialog>
    </Card>
  );
}
