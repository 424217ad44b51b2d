import { SEVERITIES } from '@localens/engine/report';
import { TRANSLATION_STATES } from '@localens/engine/strings';
import { z } from 'zod';
import { AppError } from '../errors.ts';
import { parseInput } from '../fields.ts';
import { defineRoute, pageOf, PROJECT_PATH } from '../rest/defineRoute.ts';
import { listTranslations, listTranslationsInput } from './listTranslations.ts';
import { saveTranslation, textEdit } from './saveTranslation.ts';
import { translationRef } from './translationRef.ts';

const translation = z.object({
  keyId: z.int(),
  namespace: z.string(),
  name: z.string(),
  source: z.string(),
  isJson: z.boolean().describe('The texts are lists, numbers or booleans, as JSON.'),
  isCritical: z.boolean(),
  text: z.string().nullable(),
  state: z.enum(TRANSLATION_STATES),
  version: z.int(),
  outdatedFrom: z
    .string()
    .nullable()
    .describe('The source text that an outdated translation was written for.'),
  origin: z.string().nullable().describe('person, push, import or machine.'),
  engine: z
    .string()
    .nullable()
    .describe('What made a machine text: model, deepl, apertium, pseudo or memory.'),
  findings: z.array(z.object({ rule: z.string(), severity: z.enum(SEVERITIES), message: z.string() })),
  hasConflict: z.boolean(),
  updatedAt: z.date().nullable(),
});

const edit = textEdit.extend({
  origin: z.literal('machine').optional().describe('For the history: a program made this translation.'),
});

export const translationRoutes = [
  defineRoute({
    method: 'GET',
    path: `${PROJECT_PATH}/translations`,
    summary: "List and search one language's translations, with their findings",
    parameters: listTranslationsInput,
    response: pageOf(translation),
    handle: (context, { parameters }) => listTranslations(context, parameters),
  }),
  defineRoute({
    method: 'PUT',
    path: `${PROJECT_PATH}/translations/{keyId}/{language}`,
    summary: 'Save a text as a draft, unless a finding blocks it',
    parameters: translationRef,
    body: edit,
    response: translation,
    handle: async (context, { parameters, readBody }) => {
      const outcome = await saveTranslation(context, {
        ...parameters,
        ...parseInput(edit, (await readBody()).json),
      });
      if (outcome.status === 'blocked')
        throw new AppError(
          'invalid_input',
          `The text was not saved. ${outcome.findings.map(({ message }) => message).join(' ')}`,
        );
      if (outcome.status === 'saved') return outcome.row;
      throw new AppError(
        'changed_meanwhile',
        `The text is at version ${outcome.row.version} by now. Both texts are kept: choose one in the editor.`,
      );
    },
  }),
];
