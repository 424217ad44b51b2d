import { Cog, KeyRound, SquareTerminal } from 'lucide-react';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Outputs } from '#components/api/trpc.ts';
import { Avatar } from '#components/ui/Avatar.tsx';
import { Badge } from '#components/ui/Badge.tsx';
import { ROLES } from '#server/access/roles.ts';
import { AuditChanges } from './AuditChanges.tsx';
import { useActorName } from './useActorName.ts';

type Entry = Outputs['audit']['list']['items'][number];

const MOST_LANGUAGES = 10;
const ICONS = { key: <KeyRound />, command_line: <SquareTerminal />, system: <Cog /> };

function bold(text: ReactNode): ReactNode {
  return <b className="font-medium">{text}</b>;
}

/** A first push can add fifty. */
function fewLanguages({ languages = '', count }: Entry['details']): string {
  const shown = String(languages).split(', ', MOST_LANGUAGES).join(', ');
  return Number(count) > MOST_LANGUAGES ? `${shown} +${Number(count) - MOST_LANGUAGES}` : shown;
}

function Sentence({ entry: { action, actor, details } }: { entry: Entry }): ReactNode {
  const t = useTranslations();
  const nameOf = useActorName();
  function roleName(value: unknown): string {
    const role = ROLES.find((known) => known === value);
    return role ? t(`roles.${role}.name`) : '';
  }
  const roles = { role: roleName(details.role), from: roleName(details.from) };
  return t.rich(`audit.actions.${action}`, {
    ...details,
    ...roles,
    languages: fewLanguages(details),
    madeAt: new Date(details.madeAt ?? 0),
    actor: nameOf(actor),
    b: bold,
  });
}

export function AuditRow({ entry }: { entry: Entry }): ReactNode {
  const t = useTranslations('audit');
  const format = useFormatter();
  const { actor, project, changes, createdAt } = entry;

  return (
    <li className="flex gap-3 px-4 py-3 sm:px-5">
      <div className="grid size-7 shrink-0 place-items-center text-muted">
        {actor.type === 'person' ? <Avatar kind="person" name={actor.name ?? ''} /> : ICONS[actor.type]}
      </div>
      <div className="min-w-0 flex-1 wrap-anywhere">
        <p>
          <Sentence entry={entry} />
        </p>
        <div className="mt-0.5 flex flex-wrap items-center gap-x-3 text-sm text-muted">
          <time dateTime={createdAt}>
            {format.dateTime(new Date(createdAt), { dateStyle: 'medium', timeStyle: 'medium' })}
          </time>
          {project && <Badge>{project}</Badge>}
          {actor.email && <span>{actor.email}</span>}
          {actor.token && <span>{t('viaToken', { name: actor.token })}</span>}
        </div>
        {changes.length > 0 && <AuditChanges changes={changes} />}
      </div>
    </li>
  );
}
