import type { EngineList } from '@localens/engine/translate/protocol';
import type { Context } from '../../access/actor.ts';
import { authorizeProject } from '../../access/authorize.ts';
import type { ProjectRef } from '../../fields.ts';
import { listEngines } from '../listEngines.ts';
import { isPseudoLocale } from './isPseudoLocale.ts';

/**
 * The engines as runs may use them. A pseudo draft of a real language would be pulled, exported, suggested and
 * published like any other, so pseudo writes only into a pseudo-locale.
 */
export async function listRunEngines(context: Context, input: ProjectRef): Promise<EngineList['engines']> {
  const { project } = await authorizeProject(context, input, 'project.read');
  const { engines } = await listEngines(context, project);
  return engines.map((engine) => ({
    ...engine,
    targetLocales: engine.targetLocales.filter((code) => isPseudoLocale(code) === (engine.id === 'pseudo')),
  }));
}
