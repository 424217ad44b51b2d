import { ArrowUpRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SeverityIcon } from '#components/health/SeverityIcon.tsx';
import type { FindingPage } from '#components/reports/types.ts';
import { Badge } from '#components/ui/Badge.tsx';
import { useRuleText } from './useRuleText.ts';

interface FindingRowProps {
  finding: FindingPage['items'][number];
  showRule: boolean;
}

export function FindingRow({ finding, showRule }: FindingRowProps): ReactNode {
  const t = useTranslations();
  const ruleText = useRuleText();
  const { rule, severity, message, key, text, locale, file, line, url } = finding;
  const subject = key ?? text;
  const place = line > 0 ? `${file}:${line}` : file;

  return (
    <li className="flex gap-3 px-4 py-3 text-sm sm:px-5">
      <span className="mt-0.75">
        <span className="sr-only">{t(`severities.${severity}.name`)}</span>
        <SeverityIcon severity={severity} />
      </span>
      <div className="grid min-w-0 flex-1 grid-cols-1 gap-0.5 wrap-anywhere">
        <div className="flex flex-wrap items-center gap-x-2 gap-y-0.5">
          {subject && (
            <code dir="auto" className="line-clamp-3 font-medium">
              {subject}
            </code>
          )}
          {locale && <Badge tone="accent">{locale}</Badge>}
          {showRule && <span className="text-xs text-muted sm:ml-auto">{ruleText(rule).name}</span>}
        </div>
        {/* The CLI writes its messages in English. */}
        <p lang="en">{message}</p>
        <p className="font-mono text-xs leading-5 text-muted">
          {url ? (
            <a
              href={url}
              target="_blank"
              rel="noreferrer"
              className="rounded-xs underline-offset-3 hover:text-ink hover:underline"
            >
              {place}
              <ArrowUpRight className="ml-0.5 inline size-3" />
            </a>
          ) : (
            place
          )}
        </p>
      </div>
    </li>
  );
}
