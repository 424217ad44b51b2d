import { ArrowRight, RotateCcw } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Fragment, type ReactNode } from 'react';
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
    <li className="flex flex-wrap items-center gap-2 px-3 py-2">
      <span className="w-full font-medium wrap-anywhere sm:w-44">{language}</span>
      {slots.map((step, at) => (
        <Fragment key={at}>
          <ArrowRight className="text-muted" />
          <Select
            className={step ? 'w-44' : 'w-28'}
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
        </Fragment>
      ))}
      <ArrowRight className="text-muted" />
      <span className="text-muted">{nameOf(source)}</span>
      <Button
        variant="ghost"
        size="icon"
        className="ml-auto"
        aria-label={t('reset', { language })}
        title={t('reset', { language })}
        aria-disabled={String(steps) === String(usualSteps)}
        onClick={() => onChange(usualSteps)}
      >
        <RotateCcw />
      </Button>
    </li>
  );
}
