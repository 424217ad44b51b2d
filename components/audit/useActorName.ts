import { useTranslations } from 'next-intl';
import type { Outputs } from '#components/api/trpc.ts';

type Actor = Pick<Outputs['audit']['choices']['actors'][number], 'type' | 'name'>;

export function useActorName(): (actor: Actor) => string {
  const t = useTranslations('audit.actors');
  return ({ type, name }) => (type === 'person' ? (name ?? '') : t(type, { name: name ?? '' }));
}
