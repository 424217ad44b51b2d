import {
  engineListSchema,
  estimateSchema,
  translateRequestSchema,
  translateResponseSchema,
} from '@localens/engine/translate/protocol';
import { projectRef } from '../fields.ts';
import { defineRoute, PROJECT_PATH } from '../rest/defineRoute.ts';
import { estimateRequest, getEngines, getEnginesInput, translateRequest } from './translateRequest.ts';

const TRANSLATE = `${PROJECT_PATH}/translate`;

export const machineRoutes = [
  defineRoute({
    method: 'POST',
    path: TRANSLATE,
    summary: "Translate texts with the project's memory, glossary and profile, without saving them",
    parameters: projectRef,
    body: translateRequestSchema,
    response: translateResponseSchema,
    handle: (context, { parameters, readBody }) => translateRequest(context, { ...parameters, readBody }),
  }),
  defineRoute({
    method: 'POST',
    path: `${TRANSLATE}/estimate`,
    summary: 'Count the words of texts, and the most that translating them costs',
    parameters: projectRef,
    body: translateRequestSchema,
    response: estimateSchema,
    handle: (context, { parameters, readBody }) => estimateRequest(context, { ...parameters, readBody }),
  }),
  defineRoute({
    method: 'GET',
    path: `${TRANSLATE}/engines`,
    summary: 'List the translation engines, and the languages that each is available for',
    parameters: getEnginesInput,
    response: engineListSchema,
    handle: (context, { parameters }) => getEngines(context, parameters),
  }),
];
