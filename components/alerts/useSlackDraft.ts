import { useState } from 'react';
import { useTRPCClient } from '#components/api/trpc.ts';
import { useOwnerRef } from '#components/shell/useOwnerRef.ts';
import { useReloadAlerts } from './useReloadAlerts.ts';

export interface SlackDraft {
  url: string;
  setUrl: (url: string) => void;
  /** Of its channel, once there is one. */
  id: string | undefined;
  save: () => Promise<string>;
}

/** An address that was pasted into a rule's form. Correcting it after a test changes the same channel. */
export function useSlackDraft(): SlackDraft {
  const client = useTRPCClient();
  const owner = useOwnerRef();
  const reload = useReloadAlerts();
  const [url, setUrl] = useState('');
  const [id, setId] = useState<string>();

  async function save(): Promise<string> {
    if (id) {
      await client.webhooks.update.mutate({ ...owner, id, url, isEnabled: true });
      return id;
    }
    const created = await client.webhooks.create.mutate({ ...owner, kind: 'slack', url });
    setId(created.id);
    await reload();
    return created.id;
  }
  return { url, setUrl, id, save };
}
