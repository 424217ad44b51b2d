import { useMutation } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useId } from 'react';
import { ConfirmDialog } from '#components/api/ConfirmDialog.tsx';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPCClient } from '#components/api/trpc.ts';
import { useRefresh } from '#components/api/useRefresh.ts';
import { useOrganization, useProjectRef } from '#components/shell/scopes.tsx';
import { Section } from '#components/ui/Card.tsx';
import { Switch } from '#components/ui/Switch.tsx';
import { can } from '#server/access/roles.ts';
import { PreviewAddress } from '../PreviewAddress.tsx';
import type { Publishing } from '../types.ts';

export function PreviewChannel({ preview }: { preview: Publishing['preview'] }): ReactNode {
  const t = useTranslations('publishing.preview');
  const client = useTRPCClient();
  const ref = useProjectRef();
  const refresh = useRefresh();
  const id = useId();
  const mayChange = can(useOrganization().role, 'release.configure');
  const change = (action: 'on' | 'off' | 'renew'): Promise<void> =>
    client.releases.setPreview.mutate({ ...ref, action }).then(refresh);
  const toggle = useMutation({ mutationFn: change });

  return (
    <Section title={t('title')} description={t('description')}>
      <div className="grid grid-cols-1 gap-3 p-4 sm:p-5">
        <div className="flex items-center justify-between gap-6">
          <div>
            <label htmlFor={id} className="font-medium">
              {t('serve')}
            </label>
            <p id={`${id}-hint`} className="text-sm text-muted">
              {mayChange ? t('serveHint') : t('adminsOnly')}
            </p>
          </div>
          <Switch
            id={id}
            aria-describedby={`${id}-hint`}
            checked={preview !== null}
            disabled={!mayChange}
            onCheckedChange={(isOn) => toggle.mutate(isOn ? 'on' : 'off')}
          />
        </div>
        <ErrorNotice error={toggle.error} />
        {preview && <PreviewAddress preview={preview} />}
        {preview && mayChange && (
          <div>
            <ConfirmDialog
              key={preview.cdnPath}
              action={t('renew')}
              title={t('renewTitle')}
              consequence={t('renewHint')}
              onConfirm={() => change('renew')}
            />
          </div>
        )}
      </div>
    </Section>
  );
}
