import type { QaSettings } from '@localens/engine/qa';
import { MAX_TEXT_LENGTH } from '@localens/engine/strings';
import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from '#components/ui/Button.tsx';
import { TextField } from '#components/ui/Field.tsx';

export type LengthLimit = NonNullable<QaSettings['lengths']>[number];

const MAX_PATTERN_LENGTH = 500;
const NOT_BLANK = String.raw`.*\S.*`;

interface LengthRowProps {
  limit: LengthLimit;
  onChange: (limit: LengthLimit) => void;
  onRemove: (() => void) | undefined;
}

export function LengthRow({ limit, onChange, onRemove }: LengthRowProps): ReactNode {
  const t = useTranslations('qualityChecks.lengths');
  const { keys, warning, max } = limit;
  const numberIn = ({ value }: HTMLInputElement): number | undefined =>
    value === '' ? undefined : Number(value);

  return (
    <li className="grid grid-cols-[1fr_1fr_auto] items-end gap-2 sm:grid-cols-[1fr_8rem_8rem_auto] sm:not-first:[&_label]:sr-only">
      <div className="max-sm:col-span-full [&_input]:font-mono">
        <TextField
          label={t('keys')}
          required
          pattern={NOT_BLANK}
          maxLength={MAX_PATTERN_LENGTH}
          spellCheck={false}
          value={keys}
          onChange={({ target }) => onChange({ ...limit, keys: target.value })}
        />
      </div>
      <TextField
        label={t('warning')}
        type="number"
        min={1}
        max={max ?? MAX_TEXT_LENGTH}
        value={warning ?? ''}
        onChange={({ target }) => onChange({ ...limit, warning: numberIn(target) })}
      />
      <TextField
        label={t('max')}
        type="number"
        min={1}
        max={MAX_TEXT_LENGTH}
        required={warning === undefined}
        value={max ?? ''}
        onChange={({ target }) => onChange({ ...limit, max: numberIn(target) })}
      />
      {onRemove && (
        <Button
          variant="ghost"
          size="icon"
          className="mb-0.5"
          aria-label={t('remove', { keys })}
          onClick={onRemove}
        >
          <X />
        </Button>
      )}
    </li>
  );
}
