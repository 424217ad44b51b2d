import { z } from 'zod';
import { parseInput, projectRef } from '../fields.ts';
import { defineRoute, pageOf, PROJECT_PATH } from '../rest/defineRoute.ts';
import { addLanguage, languageRef } from './changeLanguages.ts';
import { languageProgress, listLanguages } from './listLanguages.ts';

const newLanguage = languageRef.pick({ code: true });

export const languageRoutes = [
  defineRoute({
    method: 'GET',
    path: `${PROJECT_PATH}/languages`,
    summary: "List a project's languages with their progress, the source first",
    parameters: projectRef,
    response: pageOf(languageProgress),
    handle: async (context, { parameters }) => ({
      items: await listLanguages(context, parameters),
      nextCursor: null,
    }),
  }),
  defineRoute({
    method: 'POST',
    path: `${PROJECT_PATH}/languages`,
    summary: "Add a language. A project's first one is its source.",
    parameters: projectRef,
    body: newLanguage,
    response: z.object({ code: z.string() }),
    status: 201,
    handle: async (context, { parameters, readBody }) =>
      addLanguage(context, { ...parameters, ...parseInput(newLanguage, (await readBody()).json) }),
  }),
];
