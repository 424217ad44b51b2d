import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type NavLink, NavLinks } from '#components/ui/NavLinks.tsx';
import { Page } from '#components/ui/Page.tsx';

interface SettingsFrameProps {
  title: string;
  links: (NavLink & { shown: boolean })[];
  children: ReactNode;
}

export function SettingsFrame({ title, links, children }: SettingsFrameProps): ReactNode {
  const t = useTranslations('settings');
  return (
    <Page title={title}>
      <div className="grid grid-cols-1 items-start gap-4 md:grid-cols-[12rem_minmax(0,1fr)] md:gap-8">
        <NavLinks variant="sidebar" label={t('title')} links={links.filter((link) => link.shown)} />
        <div className="grid grid-cols-1 gap-4">{children}</div>
      </div>
    </Page>
  );
}
