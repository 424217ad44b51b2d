import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { linkTag } from '#components/ui/richTags.tsx';
import { Link } from '#i18n/navigation.ts';
import { signInPath } from './returnPath.ts';

export function SignInLink({ returnPath = null }: { returnPath?: string | null }): ReactNode {
  const t = useTranslations('auth');
  return t.rich('haveAccount', { link: linkTag(signInPath(returnPath)) });
}

export function BackToSignIn(): ReactNode {
  const t = useTranslations('auth');
  return (
    <Link href="/sign-in" className="text-link">
      {t('backToSignIn')}
    </Link>
  );
}
