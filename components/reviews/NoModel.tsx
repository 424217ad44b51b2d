import { Sparkles } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { organizationPath } from '#components/shell/paths.ts';
import { useOrganization } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Card } from '#components/ui/Card.tsx';
import { EmptyState } from '#components/ui/EmptyState.tsx';
import { Link } from '#i18n/navigation.ts';
import { can } from '#server/access/roles.ts';

export function NoModel(): ReactNode {
  const t = useTranslations('reviews.noModel');
  const { slug, role } = useOrganization();
  return (
    <Card>
      <EmptyState icon={Sparkles} title={t('title')} description={t('description')}>
        {can(role, 'connection.manage') ? (
          <Button asChild variant="primary">
            <Link href={`${organizationPath(slug)}/settings/connections`}>{t('connect')}</Link>
          </Button>
        ) : (
          <p className="text-sm text-muted">{t('askAdmin')}</p>
        )}
      </EmptyState>
    </Card>
  );
}
