import { useTranslations } from 'next-intl';
import { type ReactNode, useId } from 'react';
import { organizationPath, projectPath } from '#components/shell/paths.ts';
import { useProject, useProjectRef } from '#components/shell/scopes.tsx';
import { Link } from '#i18n/navigation.ts';
import { can } from '#server/access/roles.ts';
import type { Engine } from './types.ts';
import { canTranslate } from './useEngines.ts';

interface EngineChoicesProps {
  engines: Engine[];
  languages: string[];
  value: Engine['id'] | undefined;
  onChange: (id: Engine['id']) => void;
}

export function EngineChoices({ engines, languages, value, onChange }: EngineChoicesProps): ReactNode {
  const t = useTranslations('machine');
  const id = useId();
  return (
    <fieldset className="min-w-0 text-sm">
      <legend className="mb-1.5 font-medium">{t('dialog.engine')}</legend>
      <div className="divide-y overflow-clip rounded-lg border">
        {engines.map((engine) => {
          const isUsable = canTranslate(engine, languages);
          return (
            <div
              key={engine.id}
              className="relative grid grid-cols-[auto_1fr] gap-x-2.5 px-3 py-2 has-checked:bg-subtle"
            >
              <input
                id={`${id}-${engine.id}`}
                type="radio"
                name="engine"
                className="mt-[3px] accent-accent-fill"
                aria-describedby={`${id}-${engine.id}-hint`}
                checked={engine.id === value}
                disabled={!isUsable}
                onChange={() => onChange(engine.id)}
              />
              <label
                htmlFor={`${id}-${engine.id}`}
                className={
                  isUsable ? 'cursor-pointer font-medium after:absolute after:inset-0' : 'text-muted'
                }
              >
                {t(`engines.${engine.id}.name`)}
              </label>
              <p id={`${id}-${engine.id}-hint`} className="col-start-2 text-xs text-muted">
                {isUsable ? t(`engines.${engine.id}.about`) : <Obstacle engine={engine} />}
              </p>
            </div>
          );
        })}
      </div>
    </fieldset>
  );
}

function Obstacle({ engine: { id, reason } }: { engine: Engine }): ReactNode {
  const t = useTranslations('machine.obstacles');
  const ref = useProjectRef();
  const { role } = useProject();
  const linkTo = (href: string) => (text: ReactNode) => (
    <Link href={href} className="text-link whitespace-nowrap">
      {text}
    </Link>
  );
  if (id === 'pseudo') return t.rich('pseudo', { link: linkTo(`${projectPath(ref)}/settings/languages`) });
  if (reason === 'not_installed') return t('notInstalled');
  if (reason === 'not_answering') return t('notAnswering');
  if (reason !== 'not_connected') return t(id === 'apertium' ? 'noPair' : 'noLanguage');
  if (!can(role, 'connection.manage')) return t('askAdmin');
  return t.rich('connect', { link: linkTo(`${organizationPath(ref.organization)}/settings/connections`) });
}
