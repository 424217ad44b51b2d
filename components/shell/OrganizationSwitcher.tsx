import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, use } from 'react';
import { MenuLink, MenuSeparator } from '#components/ui/Menu.tsx';
import { organizationPath } from './paths.ts';
import { OrganizationContext, useAccount } from './scopes.tsx';
import { Switcher } from './Switcher.tsx';

export function OrganizationSwitcher(): ReactNode {
  const t = useTranslations();
  const { organizations } = useAccount();
  const current = use(OrganizationContext);

  if (!current && organizations.length === 0)
    return <span className="ml-0.5 font-semibold">{t('product.name')}</span>;
  return (
    <Switcher
      heading={t('shell.organizations')}
      switchLabel={t('shell.switchOrganization')}
      current={current ? { name: current.name, href: organizationPath(current.slug) } : undefined}
      places={organizations.map(({ name, slug }) => ({ name, href: organizationPath(slug) }))}
    >
      <MenuSeparator />
      <MenuLink href="/orgs/new">
        <Plus className="mx-0.5" />
        {t('newOrganization.title')}
      </MenuLink>
    </Switcher>
  );
}
