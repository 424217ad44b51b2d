import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SelectField, TextField } from '#components/ui/Field.tsx';
import type { ReadField } from '#components/ui/Form.tsx';
import type { Source } from './types.ts';

const SCHEDULES = ['never', 'daily', 'weekly', 'monthly'] as const;
const DEFAULT_PAGES = 100;
const MAX_PAGES = 2000;

type Settings = Partial<Pick<Source, 'maxPages' | 'screenshots' | 'branch' | 'folder'>> &
  Pick<Source, 'url' | 'schedule'> & { token?: string | null };

export function readSettings(kind: Source['kind'], field: ReadField): Settings {
  const shared = { url: field('url'), schedule: SCHEDULES.find((it) => it === field('schedule')) ?? 'never' };
  if (kind === 'website')
    return { ...shared, maxPages: Number(field('maxPages')), screenshots: field('screenshots') !== '' };
  return {
    ...shared,
    branch: field('branch').trim() || null,
    folder: field('folder').trim() || null,
    token: field('token').trim() || (field('removeToken') ? null : undefined),
  };
}

function Check({ name, label, isOn }: { name: string; label: string; isOn: boolean }): ReactNode {
  return (
    <label className="col-span-full flex items-start gap-2 text-sm">
      <input
        type="checkbox"
        name={name}
        defaultChecked={isOn}
        className="mt-0.5 size-4 shrink-0 accent-ink"
      />
      {label}
    </label>
  );
}

/** Everything but the address. */
export function SourceFields({ kind, source }: { kind: Source['kind']; source?: Source }): ReactNode {
  const t = useTranslations('analyses.fields');
  const schedule = (
    <SelectField name="schedule" label={t('schedule')} defaultValue={source?.schedule}>
      {SCHEDULES.map((it) => (
        <option key={it} value={it}>
          {t(`schedules.${it}`)}
        </option>
      ))}
    </SelectField>
  );

  return (
    <div key={kind} className="grid grid-cols-1 gap-4 sm:grid-cols-2">
      {kind === 'website' ? (
        <>
          <TextField
            name="maxPages"
            type="number"
            label={t('maxPages')}
            min={1}
            max={MAX_PAGES}
            required
            defaultValue={source?.maxPages ?? DEFAULT_PAGES}
          />
          {schedule}
          <Check name="screenshots" label={t('screenshots')} isOn={source?.screenshots ?? true} />
        </>
      ) : (
        <>
          <TextField
            name="branch"
            label={t('branch')}
            placeholder={t('defaultBranch')}
            maxLength={255}
            defaultValue={source?.branch ?? ''}
          />
          <TextField
            name="folder"
            label={t('folder')}
            placeholder={t('wholeRepository')}
            maxLength={500}
            defaultValue={source?.folder ?? ''}
          />
          <div className="col-span-full">
            <TextField
              name="token"
              type="password"
              autoComplete="new-password"
              label={t('token')}
              hint={source?.hasToken ? t('tokenStored') : t('tokenHint')}
            />
          </div>
          {source?.hasToken && <Check name="removeToken" label={t('removeToken')} isOn={false} />}
          {schedule}
        </>
      )}
    </div>
  );
}
