import { fallbackChainOf, normalizeLocale } from '@localens/engine/strings';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { Button } from '#components/ui/Button.tsx';
import { Select } from '#components/ui/Select.tsx';
import { ChainRow } from './ChainRow.tsx';

type Chains = Record<string, string[]>;

interface FallbackChainsProps {
  /** The source comes first. */
  locales: string[];
  own: Chains;
  onChange: (own: Chains) => void;
}

export function FallbackChains({ locales, own, onChange }: FallbackChainsProps): ReactNode {
  const t = useTranslations('publishing.chains');
  const nameOf = useLanguageName();
  const [added, setAdded] = useState<string[]>([]);
  const [chosen, setChosen] = useState('');
  const [source, ...targets] = locales;
  if (source === undefined || targets.length < 2) return null;

  const stepsOf = (code: string, chains: Chains): string[] =>
    fallbackChainOf(code, { locales, own: chains }).filter((it) => it !== source);
  const shown = targets.filter(
    (code) => added.includes(code) || stepsOf(code, own).length + stepsOf(code, {}).length > 0,
  );
  const others = targets.filter((code) => !shown.includes(code));
  const next = others.find((code) => code === chosen) ?? others[0];

  function setSteps(code: string, steps: string[]): void {
    const rest = Object.entries(own).filter(([name]) => normalizeLocale(name) !== normalizeLocale(code));
    const isUsual = String(steps) === String(stepsOf(code, {}));
    setAdded([...added, code]);
    onChange(Object.fromEntries(isUsual ? rest : [...rest, [code, steps]]));
  }

  return (
    <fieldset className="mt-2 grid min-w-0 grid-cols-1 gap-3">
      <legend className="font-medium">{t('title')}</legend>
      <p className="max-w-lg text-sm text-muted">{t('hint')}</p>
      <ul className="divide-y rounded-lg border empty:hidden">
        {shown.map((code) => (
          <ChainRow
            key={code}
            code={code}
            source={source}
            candidates={targets.filter((it) => it !== code)}
            steps={stepsOf(code, own)}
            usualSteps={stepsOf(code, {})}
            onChange={(steps) => setSteps(code, steps)}
          />
        ))}
      </ul>
      {next && (
        <div className="flex max-w-lg gap-2">
          <Select
            className="flex-1"
            aria-label={t('language')}
            value={next}
            onChange={({ target }) => setChosen(target.value)}
          >
            {others.map((code) => (
              <option key={code} value={code}>
                {nameOf(code)} · {code}
              </option>
            ))}
          </Select>
          <Button onClick={() => setAdded([...added, next])}>{t('add')}</Button>
        </div>
      )}
    </fieldset>
  );
}
