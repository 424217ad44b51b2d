import { ArrowRight, RotateCcw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { Button } from '#components/ui/Button.tsx';
import { Select } from '#components/ui/Select.tsx';

interface ChainRowProps {
  code: string;
  source: string;
  candidates: string[];
  /** What is tried before the source. */
  steps: string[];
  /** The same without a chain of the project's own. */
  usualSteps: string[];
  onChange: (steps: string[]) => void;
}

export function ChainRow({
  code,
  source,
  candidates,
  steps,
  usualSteps,
  onChange,
}: ChainRowProps): ReactNode {
  const t = useTranslations('publishing.chains');
  const nameOf = useLanguageName();
  const language = nameOf(code);
  const slots = steps.length < candidates.length ? [...steps, ''] : steps;

  return (
    <li className="grid grid-cols-[minmax(0,1fr)_auto] items-center gap-y-1 px-3 pt-1.5 pb-3">
      <span className="font-medium wrap-anywhere">{language}</span>
      <Button
        variant="ghost"
        size="icon"
        aria-label={t('reset', { language })}
        title={t('reset', { language })}
        aria-disabled={String(steps) === String(usualSteps)}
        onClick={() => onChange(usualSteps)}
      >
        <RotateCcw />
      </Button>
      <div className="col-span-full flex flex-wrap items-center gap-2">
        {slots.map((step, at) => (
          <div key={at} className="flex items-center gap-2 max-sm:w-full">
            <ArrowRight className="text-muted" />
            <Select
              className={step ? 'grow sm:w-48' : 'grow sm:w-28'}
              aria-label={t('step', { language, position: at + 1 })}
              value={step}
              onChange={({ target }) => onChange(slots.with(at, target.value).filter(Boolean))}
            >
              <option value="">{step ? t('removeStep') : t('addStep')}</option>
              {candidates
                .filter((it) => it === step || !steps.includes(it))
                .map((it) => (
                  <option key={it} value={it}>
                    {nameOf(it)}
                  </option>
                ))}
            </Select>
          </div>
        ))}
        <span className="flex items-center gap-2 text-muted">
          <ArrowRight />
          {nameOf(source)}
        </span>
      </div>
    </li>
  );
}
