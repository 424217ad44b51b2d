import type { QaSettings } from '@localens/engine/qa';
import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { useOrganization } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { codeTag } from '#components/ui/richTags.tsx';
import { can } from '#server/access/roles.ts';
import { ChecksForm } from './ChecksForm.tsx';
import { type LengthLimit, LengthRow } from './LengthRow.tsx';

const MAX_LIMITS = 500;

export function LengthsForm({ settings }: { settings: QaSettings }): ReactNode {
  const t = useTranslations('qualityChecks.lengths');
  const mayConfigure = can(useOrganization().role, 'quality.configure');
  const list = useRef<HTMLUListElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const [rows, setRows] = useState(() => (settings.lengths ?? []).map((limit, id) => ({ id, limit })));

  function add(): void {
    flushSync(() => setRows([...rows, { id: (rows.at(-1)?.id ?? 0) + 1, limit: { keys: '' } }]));
    list.current?.lastElementChild?.querySelector('input')?.focus();
  }
  function change(id: number, limit: LengthLimit): void {
    setRows(rows.map((row) => (row.id === id ? { id, limit } : row)));
  }
  function remove(id: number): void {
    flushSync(() => setRows(rows.filter((row) => row.id !== id)));
    addButton.current?.focus();
  }

  return (
    <ChecksForm
      size="wide"
      settings={settings}
      title={t('title')}
      description={t('description')}
      read={() => ({ lengths: rows.map(({ limit }) => limit) })}
    >
      {rows.length > 0 && (
        <ul ref={list} className="grid grid-cols-1 gap-4 sm:gap-2">
          {rows.map(({ id, limit }) => (
            <LengthRow
              key={id}
              limit={limit}
              onChange={(changed) => change(id, changed)}
              onRemove={mayConfigure ? () => remove(id) : undefined}
            />
          ))}
        </ul>
      )}
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3">
        <p className="min-w-0 flex-1 basis-64 text-sm text-muted">
          {rows.length > 0 ? t.rich('hint', { code: codeTag }) : t('none')}
        </p>
        {mayConfigure && (
          <Button ref={addButton} size="small" disabled={rows.length >= MAX_LIMITS} onClick={add}>
            <Plus />
            {t('add')}
          </Button>
        )}
      </div>
    </ChecksForm>
  );
}
