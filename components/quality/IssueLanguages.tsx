import type { QaRuleId } from '@localens/engine/qa';
import { useQuery } from '@tanstack/react-query';
import { useFormatter } from 'next-intl';
import type { ReactNode } from 'react';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { editorPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { RowsSkeleton } from '#components/ui/Skeleton.tsx';
import { Link } from '#i18n/navigation.ts';
import type { Quality } from './types.ts';

/** The server refuses a batch of more than 50 calls. */
const LANGUAGES_AT_ONCE = 25;

export function IssueLanguages({ rule, languages }: { rule: QaRuleId; languages: string[] }): ReactNode {
  const format = useFormatter();
  const trpc = useTRPC();
  const client = useTRPCClient();
  const ref = useProjectRef();
  const nameOf = useLanguageName();
  const counts = useQuery({
    queryKey: [...trpc.quality.pathKey(), 'issuesByLanguage', ref, languages],
    queryFn: async () => {
      const found: Quality[] = [];
      for (let start = 0; start < languages.length; start += LANGUAGES_AT_ONCE) {
        const batch = languages.slice(start, start + LANGUAGES_AT_ONCE);
        found.push(
          ...(await Promise.all(batch.map((language) => client.quality.get.query({ ...ref, language })))),
        );
      }
      return found;
    },
    select: (found) =>
      languages
        .map((language, index) => ({
          language,
          count: found[index]?.issues.find((it) => it.rule === rule)?.count ?? 0,
        }))
        .filter(({ count }) => count > 0)
        .toSorted((a, b) => b.count - a.count),
  });

  return (
    <QueryView query={counts} skeleton={<RowsSkeleton rows={1} />}>
      {(all) => (
        <ul className="flex flex-wrap gap-1.5 px-4 pt-1 pb-4 sm:px-5">
          {all.map(({ language, count }) => (
            <li key={language}>
              <Button asChild size="small">
                <Link href={editorPath(ref, { language, finding: rule })} prefetch={false}>
                  {nameOf(language)}
                  <span className="font-normal text-muted tabular-nums">{format.number(count)}</span>
                </Link>
              </Button>
            </li>
          ))}
        </ul>
      )}
    </QueryView>
  );
}
