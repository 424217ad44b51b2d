import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FILL_COLORS } from '#components/ui/tone.ts';
import { useEditor } from './EditorScope.ts';
import { STATE_TONES } from './StateBadge.tsx';
import { useEditorFilters } from './useEditorFilters.ts';

/** How far the language is. Each count of work left leads to that work. */
export function Progress(): ReactNode {
  const t = useTranslations('editor.progress');
  const { language } = useEditor();
  const { showOnly } = useEditorFilters();
  const { total, translated, approved, reviewed, draft, outdated, errors } = language;
  const work = [
    { name: 'untranslated', count: total - translated, filter: { state: 'untranslated' } },
    { name: 'outdated', count: outdated, filter: { outdated: true } },
    { name: 'errors', count: errors, filter: { finding: 'error' } },
  ] as const;

  return (
    <div className="flex flex-wrap items-center gap-x-3 gap-y-1 text-sm">
      <div
        aria-hidden
        title={t('states', { approved, reviewed, draft })}
        className="flex h-1.5 w-28 overflow-hidden rounded-full bg-line"
      >
        {(['approved', 'reviewed', 'draft'] as const).map((state) => (
          <div
            key={state}
            style={{
              width: `${(100 * language[state]) / (total || 1)}%`,
              background: FILL_COLORS[STATE_TONES[state]],
            }}
          />
        ))}
      </div>
      <p className="tabular-nums">
        {t('translated', { translated, total })}
        <span className="sr-only">. {t('states', { approved, reviewed, draft })}</span>
      </p>
      {work.map(
        ({ name, count, filter }) =>
          count > 0 && (
            <button
              key={name}
              type="button"
              className="text-link py-0.5 font-normal text-muted"
              onClick={() => showOnly(filter)}
            >
              {t(name, { count })}
            </button>
          ),
      )}
    </div>
  );
}
