import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useState } from 'react';
import { useKeyMap } from '#components/keyboard/useKeyMap.ts';
import { editorPath } from '#components/shell/paths.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { List } from '#components/ui/List.tsx';
import { useNavigate } from '#components/ui/NavigateProvider.tsx';
import type { Action, Suggestion } from '../types.ts';
import { ActionButtons, actionsFor } from './ActionButtons.tsx';
import { SelectBox } from './SelectBox.tsx';
import { QUEUE_KEYS } from './shortcuts.ts';
import { SuggestionRow } from './SuggestionRow.tsx';

/** By id and not by place, so that a new arrival never slips under a key press. */
export interface Cursor {
  id: number;
  takesFocus: boolean;
}

interface SuggestionListProps {
  suggestions: Suggestion[];
  /** With those that are not loaded yet. */
  total: number;
  sourceLanguage: string;
  cursor: Cursor | undefined;
  onCursor: (cursor: Cursor) => void;
  onDecide: (action: Action, ids: number[]) => void;
  onEnd: () => void;
}

export function SuggestionList(props: SuggestionListProps): ReactNode {
  const { suggestions, total, sourceLanguage, cursor, onCursor, onDecide, onEnd } = props;
  const t = useTranslations('reviews.queue');
  const ref = useProjectRef();
  const navigate = useNavigate();
  const [selectedIds, select] = useState<number[]>([]);
  const selected = suggestions.filter(({ id }) => selectedIds.includes(id));
  const current = suggestions.find(({ id }) => id === cursor?.id) ?? suggestions[0];
  const place = current ? suggestions.indexOf(current) : 0;
  const firstId = suggestions[0]?.id;
  useEffect(() => {
    if (!cursor && firstId) onCursor({ id: firstId, takesFocus: false });
  }, [cursor, firstId, onCursor]);

  const editorPathOf = ({ language, key, keyId }: Suggestion): string =>
    editorPath(ref, { language, key, at: String(keyId) });
  const toggle = (id: number): void =>
    select((ids) => (ids.includes(id) ? ids.filter((it) => it !== id) : [...ids, id]));

  function moveTo(target: Suggestion | undefined): void {
    if (target) onCursor({ id: target.id, takesFocus: true });
    if (target === suggestions.at(-1)) onEnd();
  }

  function decide(action: Action, chosen: Suggestion[]): void {
    const from = chosen.length === 1 && chosen[0] ? suggestions.indexOf(chosen[0]) : place;
    const stays = (suggestion: Suggestion): boolean => !chosen.includes(suggestion);
    moveTo(suggestions.slice(from).find(stays) ?? suggestions.findLast(stays));
    const ids = chosen.map(({ id }) => id);
    select((before) => before.filter((id) => !ids.includes(id)));
    onDecide(action, ids);
  }

  const targets = selected.length > 0 || !current ? selected : [current];
  useKeyMap(QUEUE_KEYS, {
    next: () => moveTo(suggestions[place + 1] ?? current),
    previous: () => moveTo(suggestions[place - 1] ?? current),
    select: current && (() => toggle(current.id)),
    leave: selected.length > 0 && (() => select([])),
    edit: current && (() => navigate(editorPathOf(current))),
    ...Object.fromEntries(
      actionsFor(targets).map((action) => [action, current && (() => decide(action, targets))]),
    ),
  });
  const hasAll = selected.length === suggestions.length;

  return (
    <>
      <div className="sticky top-0 z-10 flex min-h-11 flex-wrap items-center gap-2 border-b bg-canvas px-4 py-1 text-sm sm:top-23.5 sm:px-5">
        <SelectBox
          label={t('selectAll')}
          checked={selected.length > 0 && (hasAll || 'indeterminate')}
          onToggle={() => select(hasAll ? [] : suggestions.map(({ id }) => id))}
        />
        <span className="mr-auto text-muted tabular-nums">
          {selected.length > 0
            ? t('selected', { count: selected.length, total })
            : t('total', { count: total })}
        </span>
        {selected.length > 0 && <ActionButtons hasKeys suggestions={selected} onDecide={decide} />}
      </div>
      <List>
        {suggestions.map((suggestion) => (
          <SuggestionRow
            key={suggestion.id}
            suggestion={suggestion}
            sourceLanguage={sourceLanguage}
            editorHref={editorPathOf(suggestion)}
            isCurrent={suggestion === current}
            takesFocus={suggestion.id === cursor?.id && cursor.takesFocus}
            isSelected={selectedIds.includes(suggestion.id)}
            onToggle={() => toggle(suggestion.id)}
            onFocus={() => onCursor({ id: suggestion.id, takesFocus: false })}
          >
            <ActionButtons
              suggestions={[suggestion]}
              hasKeys={suggestion === current && selected.length === 0}
              onDecide={decide}
            />
          </SuggestionRow>
        ))}
      </List>
    </>
  );
}
