import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { Badge } from '#components/ui/Badge.tsx';
import { useEditor } from '../EditorScope.ts';
import { StateBadge } from '../StateBadge.tsx';
import { MessageText } from '../text/MessageText.tsx';
import type { Detail } from '../types.ts';
import { useEditorFilters } from '../useEditorFilters.ts';

const baseOf = (code: string): string => code.replace(/[-_@].*/, '');

export function OtherLanguages({ row, others }: Pick<Detail, 'row' | 'others'>): ReactNode {
  const t = useTranslations('editor');
  const labelOf = useLanguageName();
  const { scope } = useEditor();
  const { update } = useEditorFilters();
  if (others.length === 0) return <p className="p-4 text-muted">{t('others.none')}</p>;

  // Other variants of the same language help most, and then the languages that this person reads.
  const familiar = [scope.language, ...navigator.languages].map(baseOf);
  const rankOf = (code: string): number => [...familiar, baseOf(code)].indexOf(baseOf(code));
  const sorted = others.toSorted(
    (a, b) =>
      rankOf(a.language) - rankOf(b.language) || labelOf(a.language).localeCompare(labelOf(b.language)),
  );

  return (
    <ul className="divide-y">
      {sorted.map(({ language, text, state, isOutdated }) => (
        <li key={language} className="grid grid-cols-1 px-4 pt-1.5 pb-2.5">
          <div className="flex items-center justify-between gap-2">
            <button
              type="button"
              className="rounded-xs py-1 text-left text-xs text-muted hover:text-ink hover:underline"
              onClick={() => update({ language, at: row.keyId })}
            >
              {labelOf(language)}
            </button>
            {isOutdated ? (
              <Badge tone="warn">{t('flags.outdated')}</Badge>
            ) : (
              state !== 'draft' && <StateBadge state={state} />
            )}
          </div>
          <MessageText text={text} locale={language} isJson={row.isJson} />
        </li>
      ))}
    </ul>
  );
}
