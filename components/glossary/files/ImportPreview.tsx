import { FILE_PROBLEMS, type FileProblemCode } from '@localens/engine/exchange/vocabulary';
import { MAX_GLOSSARY_BYTES, MAX_GLOSSARY_TERMS } from '@localens/engine/glossary';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Outputs } from '#components/api/trpc.ts';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { Badge } from '#components/ui/Badge.tsx';
import { Notice } from '#components/ui/Notice.tsx';

type Result = Outputs['glossary']['previewImport'];

const OUTCOMES = [
  ['added', 'good'],
  ['changed', 'accent'],
  ['kept', 'warn'],
  ['rejected', 'warn'],
  ['unchanged', 'neutral'],
] as const;
const PROBLEMS_SHOWN = 6;

export function ImportPreview({ result }: { result: Result }): ReactNode {
  const t = useTranslations();
  const format = useFormatter();
  const labelOf = useLanguageName();
  const outcomes = OUTCOMES.filter(([name]) => result[name].count > 0);
  // Without terms, the last problem is the reason.
  const problems = outcomes.length > 0 ? result.problems : result.problems.toReversed();

  function explain({ code, detail, line }: Result['problems'][number]): string {
    const values = { detail, limit: MAX_GLOSSARY_TERMS, megabytes: MAX_GLOSSARY_BYTES / 2 ** 20 };
    const explanation = isAboutAnyFile(code)
      ? t(`exchange.problems.${code}`, values)
      : t(`glossary.import.problems.${code}`, values);
    return line ? t('exchange.file.atLine', { line, explanation }) : explanation;
  }

  return (
    <div className="grid grid-cols-1 gap-2 text-sm">
      <ul className="divide-y rounded-lg border empty:hidden">
        {outcomes.map(([name, tone]) => (
          <li key={name} className="grid grid-cols-1 justify-items-start gap-1 px-3 py-2">
            <Badge tone={tone}>{t(`glossary.import.outcomes.${name}`, { count: result[name].count })}</Badge>
            <p className="line-clamp-2 wrap-anywhere text-muted">{result[name].terms.join(' · ')}</p>
          </li>
        ))}
      </ul>
      {result.locales.length > 0 && (
        <p className="text-muted">
          {t('glossary.import.languages', { languages: format.list(result.locales.map(labelOf)) })}
        </p>
      )}
      {problems.slice(0, PROBLEMS_SHOWN).map((problem, index) => (
        <Notice key={index} tone={outcomes.length === 0 && index === 0 ? 'bad' : 'warn'}>
          {explain(problem)}
        </Notice>
      ))}
      {problems.length > PROBLEMS_SHOWN && (
        <p className="text-muted">
          {t('glossary.evidence.more', { count: problems.length - PROBLEMS_SHOWN })}
        </p>
      )}
    </div>
  );
}

function isAboutAnyFile(code: string): code is FileProblemCode {
  return (FILE_PROBLEMS as readonly string[]).includes(code);
}
