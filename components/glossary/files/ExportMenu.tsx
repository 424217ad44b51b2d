import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPCClient } from '#components/api/trpc.ts';
import { download } from '#components/exchange/export/download.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Menu, MenuItem, MenuLabel } from '#components/ui/Menu.tsx';
import type { TermStatus } from '../types.ts';

export function ExportMenu({ status }: { status: TermStatus }): ReactNode {
  const t = useTranslations('glossary.export');
  const client = useTRPCClient();
  const ref = useProjectRef();
  const writing = useMutation({
    async mutationFn(format: 'csv' | 'tbx') {
      const file = await client.glossary.export.query({ ...ref, status, format });
      await download([file], file.name);
    },
  });

  return (
    <>
      <Menu
        align="end"
        trigger={
          <Button busy={writing.isPending}>
            {!writing.isPending && <Download className="max-sm:hidden" />}
            {t('title')}
          </Button>
        }
      >
        <MenuLabel>{t(`of.${status}`)}</MenuLabel>
        <MenuItem onSelect={() => writing.mutate('csv')}>{t('csv')}</MenuItem>
        <MenuItem onSelect={() => writing.mutate('tbx')}>{t('tbx')}</MenuItem>
      </Menu>
      <ErrorNotice error={writing.error} />
    </>
  );
}
