import type { QaSettings } from '@localens/engine/qa';
import { DEFAULT_DIALECT, type Dialect } from '@localens/engine/strings';
import type { Context } from '../access/actor.ts';
import { authorizeProject } from '../access/authorize.ts';
import type { ProjectRef } from '../fields.ts';
import { listNamespaces } from '../keys/listNamespaces.ts';

interface EditorSetup {
  dialect: Dialect;
  settings: QaSettings;
  /** Changes with the approved terms. Null if there never were any. */
  glossaryStamp: string | null;
  namespaces: string[];
}

/** What a browser needs to judge texts as the server will. */
export async function getEditorSetup(context: Context, input: ProjectRef): Promise<EditorSetup> {
  const { project } = await authorizeProject(context, input, 'project.read');
  return {
    dialect: project.dialect ?? DEFAULT_DIALECT,
    settings: project.qaSettings,
    glossaryStamp: project.glossaryStamp,
    namespaces: await listNamespaces(context.db, project.id),
  };
}
