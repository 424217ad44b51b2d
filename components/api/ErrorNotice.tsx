import type { ReactNode } from 'react';
import { Notice } from '#components/ui/Notice.tsx';
import { useErrorMessage } from './useErrorMessage.ts';

export function ErrorNotice({ error }: { error: unknown }): ReactNode {
  const messageFor = useErrorMessage();
  return error ? <Notice tone="bad">{messageFor(error)}</Notice> : null;
}
