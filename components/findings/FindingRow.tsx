import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SeverityIcon } from '#components/health/SeverityIcon.tsx';
import type { FindingPage } from '#components/reports/types.ts';
import { editorPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Badge } from '#components/ui/Badge.tsx';
import { Link } from '#i18n/navigation.ts';
import { FindingPlace } from './FindingPlace.tsx';
import { OtherLanguages } from './OtherLanguages.tsx';
import { useRuleText } from './useRuleText.ts';

interface FindingRowProps {
  finding: FindingPage['items'][number];
  showRule: boolean;
}

export function FindingRow({ finding, showRule }: FindingRowProps): ReactNode {
  const t = useTranslations();
  const ref = useProjectRef();
  const ruleText = useRuleText();
  const { rule, severity, message, key, text, locale, file, line, url } = finding;
  const subject = key ?? text;

  return (
    <li className="flex gap-3 px-4 py-3 text-sm sm:px-5">
      <span className="mt-0.75">
        <span className="sr-only">{t(`severities.${severity}.name`)}</span>
        <SeverityIcon severity={severity} />
      </span>
      <div className="grid min-w-0 flex-1 grid-cols-1 gap-x-6 gap-y-0.5 wrap-anywhere md:grid-cols-[minmax(0,1fr)_fit-content(42%)]">
        <div>
          <div className="mb-0.5 flex flex-wrap items-center gap-x-2 empty:hidden">
            {subject && (
              <code dir="auto" className="line-clamp-3 font-medium">
                {key ? (
                  <Link
                    href={editorPath(ref, { ...(locale && { language: locale }), key })}
                    title={t('editor.openInEditor')}
                    className="text-link"
                  >
                    {key}
                  </Link>
                ) : (
                  subject
                )}
              </code>
            )}
            {locale && <Badge tone="accent">{locale}</Badge>}
          </div>
          {/* The CLI writes its messages in English. */}
          <p lang="en" className="text-ink/80">
            {message}
          </p>
        </div>
        <div className="grid content-start gap-0.5 text-xs leading-5 text-muted md:text-right">
          <p className="font-mono">
            <FindingPlace file={file} line={line} url={url} />
          </p>
          {showRule && <p>{ruleText(rule).name}</p>}
        </div>
        {finding.otherCount > 0 && <OtherLanguages finding={finding} />}
      </div>
    </li>
  );
}
