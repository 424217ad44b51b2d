'use client';

import { useQuery } from '@tanstack/react-query';
import { Download, Upload } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { parseAsStringLiteral, useQueryState } from 'nuqs';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { Allowed } from '#components/shell/Allowed.tsx';
import { useOrganization, useProjectRef } from '#components/shell/scopes.tsx';
import { Page } from '#components/ui/Page.tsx';
import { SegmentedControl } from '#components/ui/SegmentedControl.tsx';
import { can } from '#server/access/roles.ts';
import { ExportPanel } from './export/ExportPanel.tsx';
import { ImportPanel } from './import/ImportPanel.tsx';

const MODES = ['import', 'export'] as const;

export function ExchangePage(): ReactNode {
  const t = useTranslations('exchange');
  const trpc = useTRPC();
  const ref = useProjectRef();
  const usual = can(useOrganization().role, 'translation.import') ? 'import' : 'export';
  const [mode, setMode] = useQueryState('mode', parseAsStringLiteral(MODES).withDefault(usual));
  const languages = useQuery(trpc.languages.list.queryOptions(ref));
  const setup = useQuery(trpc.translations.setup.queryOptions(ref));

  const modes = (
    <SegmentedControl
      label={t('title')}
      value={mode}
      options={MODES}
      onChange={(chosen) => void setMode(chosen)}
      renderOption={(option) => (
        <>
          {option === 'import' ? <Upload /> : <Download />}
          {t(`${option}.title`)}
        </>
      )}
    />
  );
  return (
    <Page title={t('title')} description={t(`${mode}.description`)} actions={modes}>
      <QueryView query={languages}>
        {(all) => (
          <QueryView query={setup}>
            {({ namespaces }) => (
              <>
                {/* It stays mounted, so that a look at the export loses no chosen file. */}
                <div hidden={mode !== 'import'}>
                  <Allowed to={namespaces.length > 0 ? 'translation.import' : 'key.manage'}>
                    <ImportPanel holdings={{ languages: all, namespaces }} />
                  </Allowed>
                </div>
                {mode === 'export' && <ExportPanel holdings={{ languages: all, namespaces }} />}
              </>
            )}
          </QueryView>
        )}
      </QueryView>
    </Page>
  );
}
