import { useQuery } from '@tanstack/react-query';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useTRPC } from '#components/api/trpc.ts';
import { Select } from '#components/ui/Select.tsx';
import { useActorName } from './useActorName.ts';
import { useAuditFilters } from './useAuditFilters.ts';

export function AuditFilters({ organization }: { organization: string | undefined }): ReactNode {
  const t = useTranslations('audit');
  const trpc = useTRPC();
  const nameOf = useActorName();
  const [filters, setFilters] = useAuditFilters();
  const choices = useQuery(trpc.audit.choices.queryOptions({ organization }, { staleTime: 0 }));
  const { projects = [], kinds = [], actors = [] } = choices.data ?? {};
  const chosenActor = actors.findIndex(
    ({ type, actor }) => type === filters.actorType && actor === filters.actor,
  );

  function chooseActor(index: string): void {
    const chosen = actors[Number(index)];
    void setFilters({ actorType: chosen?.type ?? null, actor: chosen?.actor ?? null });
  }

  return (
    <div className="grid grid-cols-1 gap-2 border-b px-4 py-3 sm:grid-cols-3 sm:px-5">
      {organization && (
        <Select
          aria-label={t('filters.project')}
          value={filters.project ?? ''}
          onChange={({ target }) => void setFilters({ project: target.value || null })}
        >
          <option value="">{t('filters.all.projects')}</option>
          {projects.map((project) => (
            <option key={project}>{project}</option>
          ))}
        </Select>
      )}
      <Select
        aria-label={t('filters.kind')}
        value={filters.kind ?? ''}
        onChange={({ target }) =>
          void setFilters({ kind: kinds.find((kind) => kind === target.value) ?? null })
        }
      >
        <option value="">{t('filters.all.kinds')}</option>
        {kinds.map((kind) => (
          <option key={kind} value={kind}>
            {t(`kinds.${kind}`)}
          </option>
        ))}
      </Select>
      <Select
        aria-label={t('filters.actor')}
        value={chosenActor}
        onChange={({ target }) => chooseActor(target.value)}
      >
        <option value={-1}>{t('filters.anyone')}</option>
        {actors.map((actor, index) => (
          <option key={`${actor.type} ${actor.actor}`} value={index}>
            {actor.type === 'person' ? `${actor.name} (${actor.actor})` : nameOf(actor)}
          </option>
        ))}
      </Select>
    </div>
  );
}
