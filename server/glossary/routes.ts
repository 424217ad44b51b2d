import { z } from 'zod';
import { parseInput, projectRef } from '../fields.ts';
import { defineRoute, pageOf, PROJECT_PATH, type Route } from '../rest/defineRoute.ts';
import { createTerm, newTerm, termEdit, updateTerm } from './editTerms.ts';
import { exportGlossary, exportGlossaryInput } from './exportGlossary.ts';
import {
  glossaryImportResult,
  glossaryUpload,
  importGlossary,
  MAX_GLOSSARY_BODY_BYTES,
  previewGlossaryImport,
} from './importGlossary.ts';
import { getTerm, listTerms, listTermsInput } from './listTerms.ts';
import { decision, deleteTerms, reviewTerms } from './reviewTerms.ts';
import { termRef, termView } from './termSchemas.ts';

const GLOSSARY = `${PROJECT_PATH}/glossary`;
const TERM = `${GLOSSARY}/terms/{termId}`;

function importRoute(path: string, summary: string, verb: typeof importGlossary): Route {
  return defineRoute({
    method: 'POST',
    path: GLOSSARY + path,
    summary,
    parameters: projectRef,
    body: glossaryUpload,
    response: glossaryImportResult,
    handle: (context, { parameters, readBody }) =>
      verb(context, {
        ...parameters,
        readUpload: async () => (await readBody(MAX_GLOSSARY_BODY_BYTES)).json,
      }),
  });
}

export const glossaryRoutes = [
  defineRoute({
    method: 'GET',
    path: GLOSSARY,
    summary: 'List and search terms, by default the approved ones',
    parameters: listTermsInput,
    response: pageOf(termView),
    handle: (context, { parameters }) => listTerms(context, parameters),
  }),
  defineRoute({
    method: 'POST',
    path: GLOSSARY,
    summary: 'Add or propose a term',
    parameters: projectRef,
    body: newTerm,
    response: termView,
    status: 201,
    handle: async (context, { parameters, readBody }) =>
      createTerm(context, { ...parameters, ...parseInput(newTerm, (await readBody()).json) }),
  }),
  defineRoute({
    method: 'GET',
    path: TERM,
    summary: 'Read a term',
    parameters: termRef,
    response: termView,
    handle: (context, { parameters }) => getTerm(context, parameters),
  }),
  defineRoute({
    method: 'PUT',
    path: TERM,
    summary: 'Change the given fields of a term',
    parameters: termRef,
    body: termEdit,
    response: termView,
    handle: async (context, { parameters, readBody }) =>
      updateTerm(context, { ...parameters, ...parseInput(termEdit, (await readBody()).json) }),
  }),
  defineRoute({
    method: 'DELETE',
    path: TERM,
    summary: 'Delete a term, which may then be proposed again',
    parameters: termRef,
    response: z.void(),
    status: 204,
    handle: (context, { parameters }) =>
      deleteTerms(context, { ...parameters, termIds: [parameters.termId] }),
  }),
  defineRoute({
    method: 'POST',
    path: `${GLOSSARY}/review`,
    summary: 'Approve, reject or reopen terms, all of them or none',
    parameters: projectRef,
    body: decision,
    response: z.object({ changed: z.int() }),
    handle: async (context, { parameters, readBody }) =>
      reviewTerms(context, { ...parameters, ...parseInput(decision, (await readBody()).json) }),
  }),
  importRoute('/import/preview', 'Show what importing a CSV or TBX glossary would do', previewGlossaryImport),
  importRoute('/import', 'Import a CSV or TBX glossary', importGlossary),
  defineRoute({
    method: 'GET',
    path: `${GLOSSARY}/export`,
    summary: 'Write terms as a CSV or TBX file',
    parameters: exportGlossaryInput,
    response: z.object({ name: z.string(), content: z.string() }),
    handle: (context, { parameters }) => exportGlossary(context, parameters),
  }),
];
