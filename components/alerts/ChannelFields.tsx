import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useOwnerRef } from '#components/shell/useOwnerRef.ts';
import { TextField } from '#components/ui/Field.tsx';
import { NewChannelDialog } from '#components/webhooks/NewChannelDialog.tsx';
import { ChannelName } from './ChannelName.tsx';
import { ChannelTest } from './ChannelTest.tsx';
import { type Channel, toggled } from './rule.ts';
import type { SlackDraft } from './useSlackDraft.ts';

interface ChannelFieldsProps {
  channels: Channel[];
  chosen: string[];
  onChange: (chosen: string[]) => void;
  draft: SlackDraft;
}

export function ChannelFields({ channels, chosen, onChange, draft }: ChannelFieldsProps): ReactNode {
  const t = useTranslations('alerts.form');
  const owner = useOwnerRef();
  const listed = channels.filter(({ id }) => id !== draft.id);
  const ownerOf = ({ projectId }: Channel): typeof owner =>
    projectId ? owner : { organization: owner.organization };

  return (
    <fieldset className="grid min-w-0 gap-2">
      <legend className={listed.length > 0 ? 'mb-1.5 text-sm font-medium' : 'sr-only'}>
        {t('channels')}
      </legend>
      {listed.map((channel) => (
        <div key={channel.id} className="flex flex-wrap items-center gap-2">
          <label className="flex min-w-0 flex-1 basis-32 cursor-pointer items-center gap-2.5 text-sm">
            <input
              type="checkbox"
              className="size-4 shrink-0 accent-accent-fill"
              checked={chosen.includes(channel.id)}
              onChange={() => onChange(toggled(chosen, channel.id))}
            />
            <ChannelName channel={channel} />
          </label>
          <ChannelTest
            name={channel.name ?? channel.url}
            prepare={() => Promise.resolve({ ...ownerOf(channel), id: channel.id })}
          />
        </div>
      ))}
      <TextField
        label={listed.length > 0 ? t('anotherAddress') : t('address')}
        hint={t('addressHint')}
        type="url"
        autoComplete="off"
        maxLength={2000}
        required={chosen.length === 0}
        value={draft.url}
        onChange={({ target }) => draft.setUrl(target.value)}
      />
      <div className="flex flex-wrap justify-between gap-2">
        <ChannelTest
          name={t('address')}
          disabled={!draft.url.trim()}
          prepare={async () => ({ ...owner, id: await draft.save() })}
        />
        <NewChannelDialog kind="webhook" variant="ghost" onCreated={(id) => onChange([...chosen, id])} />
      </div>
    </fieldset>
  );
}
