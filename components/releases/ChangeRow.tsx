import { Minus, Pencil, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextDiff } from '#components/editor/text/TextDiff.tsx';
import { KeyLink } from './KeyLink.tsx';
import { ReleasedText } from './ReleasedText.tsx';
import type { Change } from './types.ts';

const MARKS = {
  added: { Icon: Plus, color: 'text-good' },
  changed: { Icon: Pencil, color: 'text-accent' },
  removed: { Icon: Minus, color: 'text-bad' },
};

export function ChangeRow({ change: { key, language, before, after } }: { change: Change }): ReactNode {
  const t = useTranslations('releases.kinds');
  const kind = before === null ? 'added' : after === null ? 'removed' : 'changed';
  const { Icon, color } = MARKS[kind];

  return (
    <li className="relative grid grid-cols-1 gap-x-6 gap-y-1 px-3 py-2 sm:grid-cols-[2fr_3fr]">
      <div className="flex min-w-0 items-start gap-2">
        <Icon className={`mt-1 size-3.5 ${color}`} />
        <span className="sr-only">{t(kind)}</span>
        <KeyLink name={key} language={language} />
      </div>
      <div className="min-w-0">
        {before ? (
          <TextDiff before={before} after={after ?? ''} locale={language} />
        ) : (
          <ReleasedText text={after ?? ''} locale={language} />
        )}
      </div>
    </li>
  );
}
