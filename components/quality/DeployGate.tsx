import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { PassBadge } from '#components/health/PassBadge.tsx';
import { useLanguageName } from '#components/languages/useLanguageName.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Section } from '#components/ui/Card.tsx';
import { CopyBlock } from '#components/ui/CopyBlock.tsx';
import { codeTag } from '#components/ui/richTags.tsx';
import type { QualityView } from './useQualityView.ts';

const SUGGESTED_THRESHOLD = '95';

export function DeployGate({ view: { language, inLanguage } }: { view: QualityView }): ReactNode {
  const t = useTranslations('quality.gate');
  const trpc = useTRPC();
  const client = useTRPCClient();
  const ref = useProjectRef();
  const nameOf = useLanguageName();
  const [typed, setTyped] = useState(SUGGESTED_THRESHOLD);
  const threshold = Math.min(100, Math.max(0, Number(typed) || 0));
  const gate = useQuery({
    // Asked again whenever the page's figures move.
    queryKey: [
      ...trpc.quality.pathKey(),
      'gate',
      ref,
      language,
      threshold,
      inLanguage.score,
      inLanguage.errors,
    ],
    queryFn: () => client.quality.get.query({ ...ref, language, threshold }),
    placeholderData: keepPreviousData,
  });
  const below = inLanguage.languages.filter(({ score }) => score !== null && score < threshold).length;

  const query = new URLSearchParams({ threshold: String(threshold), ...(language && { language }) });
  const url = `${location.origin}/api/v1/projects/${ref.organization}/${ref.project}/quality?${query}`;
  // With `input`, jq also fails when the server does not answer.
  const command = `curl -sS -H "x-api-key: $LOCALENS_API_KEY" "${url}" | jq -en input.passed`;

  return (
    <Section
      title={t('title')}
      description={language ? t('inLanguage', { language: nameOf(language) }) : t('description')}
      action={
        <label className="flex items-center gap-2.5 text-sm font-medium">
          {t('threshold')}
          <span className="w-24">
            <input
              type="number"
              min={0}
              max={100}
              step="any"
              className="control font-normal"
              value={typed}
              onChange={(event) => setTyped(event.target.value)}
            />
          </span>
        </label>
      }
    >
      <div className="grid grid-cols-1 gap-3 p-4 text-sm sm:p-5">
        <output className="flex min-h-5 flex-wrap items-center gap-x-2 gap-y-1">
          {gate.data && <PassBadge passed={gate.data.passed} />}
          {gate.data && (gate.data.passed ? t('passes') : t('fails', { errors: gate.data.errors, below }))}
        </output>
        <ErrorNotice error={gate.error} />
        <CopyBlock text={command} />
        <p className="text-muted">{t.rich('hint', { code: codeTag })}</p>
      </div>
    </Section>
  );
}
