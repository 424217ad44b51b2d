import { ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import type { FindingPage } from '#components/reports/types.ts';
import { editorPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Link } from '#i18n/navigation.ts';
import { FindingPlace } from './FindingPlace.tsx';

/** The rest of a row: the same fault of its key in further languages. */
export function OtherLanguages({ finding }: { finding: FindingPage['items'][number] }): ReactNode {
  const t = useTranslations();
  const ref = useProjectRef();
  // A page of closed rows would otherwise draw thousands of lines.
  const [isOpen, setOpen] = useState(false);
  const { key, others, otherCount } = finding;

  return (
    <details className="group col-span-full" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary className="flex min-h-6 w-fit max-w-full cursor-pointer list-none items-center gap-1 rounded-xs text-muted hover:text-ink">
        <ChevronRight className="size-3.5 shrink-0 group-open:rotate-90" />
        <span className="shrink-0">{t('findings.others', { count: otherCount })}</span>
        <span className="ml-1 max-w-80 truncate font-mono text-xs group-open:hidden">
          {others.map(({ locale }) => locale).join(' ')}
        </span>
      </summary>
      {isOpen && (
        <ul className="mt-1 ml-1.5 grid gap-1.5 border-l pl-3">
          {others.map(({ fingerprint, locale, message, ...place }) => (
            <li key={fingerprint} className="flex flex-wrap items-baseline gap-x-3">
              {key && locale && (
                <Link
                  href={editorPath(ref, { language: locale, key })}
                  title={t('editor.openInEditor')}
                  className="text-link min-w-12 font-mono text-xs leading-6"
                >
                  {locale}
                </Link>
              )}
              <p lang="en" className="min-w-0 flex-1 basis-48 text-ink/80">
                {message}
              </p>
              <p className="font-mono text-xs leading-6 text-muted">
                <FindingPlace {...place} />
              </p>
            </li>
          ))}
          {otherCount > others.length && (
            <li className="text-muted">{t('findings.unlisted', { count: otherCount - others.length })}</li>
          )}
        </ul>
      )}
    </details>
  );
}
