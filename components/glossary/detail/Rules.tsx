import { useTranslations } from 'next-intl';
import { type ReactNode, useId } from 'react';
import { KeyHint } from '#components/keyboard/Keys.tsx';
import { useKeyMap } from '#components/keyboard/useKeyMap.ts';
import { Notice } from '#components/ui/Notice.tsx';
import { Switch } from '#components/ui/Switch.tsx';
import { isKeptByGuess } from '../changes.ts';
import { GLOSSARY_KEYS } from '../shortcuts.ts';
import type { Term, TermChange } from '../types.ts';

export function Rules({
  term,
  onChange,
}: {
  term: Term;
  onChange: ((change: TermChange) => void) | undefined;
}): ReactNode {
  const t = useTranslations('glossary');
  const id = useId();
  useKeyMap(GLOSSARY_KEYS, { keep: () => onChange?.({ doNotTranslate: !term.doNotTranslate }) });

  return (
    <>
      <div className="flex flex-wrap gap-x-6 gap-y-2 text-sm">
        {(['doNotTranslate', 'caseSensitive'] as const).map((name) => (
          <div key={name} className="flex items-center gap-2 text-muted">
            <Switch
              id={id + name}
              checked={term[name]}
              disabled={!onChange}
              onCheckedChange={(isOn) => onChange?.({ [name]: isOn })}
            />
            <label htmlFor={id + name} className="text-ink">
              {t(`fields.${name}`)}
            </label>
            {onChange && name === 'doNotTranslate' && <KeyHint binding={GLOSSARY_KEYS.keep[0]} />}
          </div>
        ))}
      </div>
      {term.status !== 'approved' && isKeptByGuess(term) && <Notice tone="warn">{t('keptByGuess')}</Notice>}
    </>
  );
}
