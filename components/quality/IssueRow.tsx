import { clsx } from 'clsx';
import { ArrowRight, ChevronDown } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { editorPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Meter } from '#components/ui/Meter.tsx';
import { Link } from '#i18n/navigation.ts';
import { type Issue, IssueLanguages } from './IssueLanguages.tsx';

/** The editor shows one language at a time, so with several the row first asks which. */
export function IssueRow({
  rule,
  count,
  highestCount,
  languages,
}: Issue & { highestCount: number }): ReactNode {
  const t = useTranslations('rules');
  const format = useFormatter();
  const ref = useProjectRef();
  const [isOpen, setOpen] = useState(false);
  const only = languages.length === 1 ? languages[0]?.code : undefined;
  const name = t(`${rule}.name`);

  return (
    <li>
      <div className="relative flex items-center gap-4 px-4 py-2.5 hover:bg-canvas sm:px-5">
        <div className="min-w-0 flex-1">
          {only ? (
            <Link
              href={editorPath(ref, { language: only, finding: rule })}
              className="stretched-link font-medium"
            >
              {name}
            </Link>
          ) : (
            <button
              type="button"
              aria-expanded={isOpen}
              className="stretched-link text-left font-medium"
              onClick={() => setOpen(!isOpen)}
            >
              {name}
            </button>
          )}
          <p className="text-sm text-muted">{t(`${rule}.description`)}</p>
        </div>
        <div className="w-40 max-md:hidden">
          <Meter percent={(count / highestCount) * 100} tone="accent" />
        </div>
        <span className="text-right text-sm font-medium tabular-nums sm:min-w-12">
          {format.number(count)}
        </span>
        {only ? (
          <ArrowRight className="pointer-events-none text-muted" />
        ) : (
          <ChevronDown className={clsx('pointer-events-none text-muted', isOpen && 'rotate-180')} />
        )}
      </div>
      {isOpen && !only && <IssueLanguages rule={rule} languages={languages} />}
    </li>
  );
}
