import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { KeyHint } from '#components/keyboard/Keys.tsx';
import { Badge } from '#components/ui/Badge.tsx';
import { Button } from '#components/ui/Button.tsx';
import { useEditor } from '../EditorScope.ts';
import { keyNameOf } from '../keyNameOf.ts';
import { SHORTCUTS } from '../shortcuts.ts';
import { MessageText } from '../text/MessageText.tsx';
import { TextDiff } from '../text/TextDiff.tsx';
import type { Row } from '../types.ts';
import { useHasRested } from '../useHasRested.ts';
import { useShortcuts } from '../useShortcuts.ts';
import { PaneHeading } from './PaneHeading.tsx';

export function Memory({
  row,
  onReplace,
}: {
  row: Row;
  onReplace: ((text: string) => void) | undefined;
}): ReactNode {
  const t = useTranslations('editor.memory');
  const trpc = useTRPC();
  const { scope, sourceLocale } = useEditor();
  const { data: suggestions, error } = useQuery(
    trpc.memory.suggest.queryOptions({ ...scope, keyId: row.keyId }, { enabled: useHasRested(row.keyId) }),
  );
  const best = suggestions?.[0];
  useShortcuts({ applyMemory: () => best && onReplace?.(best.text) });

  return (
    <section aria-label={t('title')} aria-busy={!suggestions && !error} className="grid grid-cols-1 gap-1.5">
      <PaneHeading title={t('title')} />
      <ErrorNotice error={error} />
      {suggestions?.length === 0 && <p className="text-sm text-muted">{t('none')}</p>}
      <ul className="divide-y rounded-lg border empty:hidden">
        {suggestions?.map((suggestion) => (
          <li key={suggestion.text} className="flex items-start gap-3 px-3 py-2.5">
            <div className="grid min-w-0 flex-1 grid-cols-1 gap-1">
              <MessageText text={suggestion.text} locale={scope.language} isJson={row.isJson} />
              {suggestion.similarity < 100 && (
                <div className="text-sm text-muted">
                  <TextDiff before={suggestion.source} after={row.source} locale={sourceLocale} />
                </div>
              )}
              <div className="flex items-center gap-2 text-xs text-muted">
                <Badge tone={suggestion.similarity === 100 ? 'good' : 'neutral'}>
                  {t('match', { share: suggestion.similarity / 100 })}
                </Badge>
                <span className="truncate">
                  {suggestion.project} · <code>{keyNameOf(suggestion)}</code>
                </span>
              </div>
            </div>
            {onReplace && (
              <Button
                size="small"
                aria-description={suggestion.text}
                onClick={() => onReplace(suggestion.text)}
              >
                {t('use')}
                {suggestion === best && <KeyHint binding={SHORTCUTS.applyMemory[0]} />}
              </Button>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
