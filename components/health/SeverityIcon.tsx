import type { Severity } from '@localens/engine/report';
import { clsx } from 'clsx';
import { CircleX, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

// Each has a shape of its own, so colour is never the only signal.
const LOOKS = {
  error: { Icon: CircleX, color: 'text-bad-fill' },
  warning: { Icon: TriangleAlert, color: 'text-warn-fill' },
  info: { Icon: Info, color: 'text-muted' },
};

export function SeverityIcon({
  severity,
  dimmed = false,
}: {
  severity: Severity;
  dimmed?: boolean;
}): ReactNode {
  const { Icon, color } = LOOKS[severity];
  return <Icon className={clsx('size-3.5', dimmed ? 'text-muted/60' : color)} />;
}
