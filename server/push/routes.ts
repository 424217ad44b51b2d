import { pushResultSchema, pushSchema, storedKeySchema } from '@localens/engine/strings/protocol';
import { z } from 'zod';
import { parseInput, projectRef } from '../fields.ts';
import { deleteKeys, keyIdsField } from '../keys/changeKeys.ts';
import { defineRoute, pageOf, PROJECT_PATH } from '../rest/defineRoute.ts';
import { listStrings, listStringsInput } from './listStrings.ts';
import { pushStrings } from './pushStrings.ts';

const pruneBody = z.object({ ids: keyIdsField });

export const pushRoutes = [
  defineRoute({
    method: 'POST',
    path: `${PROJECT_PATH}/push`,
    summary: 'Store the keys and texts that are newer in the files',
    parameters: projectRef,
    body: pushSchema,
    response: pushResultSchema,
    handle: (context, { parameters, readBody }) => pushStrings(context, { ...parameters, readBody }),
  }),
  defineRoute({
    method: 'GET',
    path: `${PROJECT_PATH}/strings`,
    summary: 'List every key with its texts, deleted keys included',
    parameters: listStringsInput,
    response: pageOf(storedKeySchema),
    handle: (context, { parameters }) => listStrings(context, parameters),
  }),
  defineRoute({
    method: 'POST',
    path: `${PROJECT_PATH}/prune`,
    summary: 'Delete keys that the files no longer have. Pushing one again restores it.',
    parameters: projectRef,
    body: pruneBody,
    response: z.object({ deleted: z.int() }),
    handle: async (context, { parameters, readBody }) => {
      const { ids } = parseInput(pruneBody, (await readBody()).json);
      return { deleted: (await deleteKeys(context, { ...parameters, keyIds: ids }, 'push')).changed };
    },
  }),
];
