import type { QaRuleId } from '@localens/engine/qa';
import { useFormatter } from 'next-intl';
import type { ReactNode } from 'react';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { editorPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Link } from '#i18n/navigation.ts';
import type { Quality } from './types.ts';

export interface Issue extends Omit<Quality['issues'][number], 'rule'> {
  rule: QaRuleId;
}

export function IssueLanguages({ rule, languages }: Omit<Issue, 'count'>): ReactNode {
  const format = useFormatter();
  const ref = useProjectRef();
  const nameOf = useLanguageName();
  return (
    <ul className="flex flex-wrap gap-1.5 px-4 pt-1 pb-4 sm:px-5">
      {languages.map(({ code, count }) => (
        <li key={code}>
          <Button asChild size="small">
            <Link href={editorPath(ref, { language: code, finding: rule })}>
              {nameOf(code)}
              <span className="font-normal text-muted tabular-nums">{format.number(count)}</span>
            </Link>
          </Button>
        </li>
      ))}
    </ul>
  );
}
