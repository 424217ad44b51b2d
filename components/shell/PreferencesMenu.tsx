'use client';

import { Settings2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button.tsx';
import { Menu } from '#components/ui/Menu.tsx';
import { PreferenceChoices } from './PreferenceChoices.tsx';

export function PreferencesMenu(): ReactNode {
  const t = useTranslations('shell');
  return (
    <Menu
      align="end"
      trigger={
        <Button variant="ghost" size="small">
          <Settings2 />
          {t('preferences')}
        </Button>
      }
    >
      <PreferenceChoices />
    </Menu>
  );
}
