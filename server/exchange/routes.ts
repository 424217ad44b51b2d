import { parseInput, projectRef } from '../fields.ts';
import { defineRoute, PROJECT_PATH, type Route } from '../rest/defineRoute.ts';
import { exportBody, exportFiles, exportResult } from './exportFiles.ts';
import { applyImport, previewImport } from './importFiles.ts';
import { importBody, importResult, MAX_IMPORT_BODY_BYTES } from './importSchema.ts';

function importRoute(path: string, summary: string, verb: typeof applyImport): Route {
  return defineRoute({
    method: 'POST',
    path: PROJECT_PATH + path,
    summary,
    parameters: projectRef,
    body: importBody,
    response: importResult,
    handle: (context, { parameters, readBody }) =>
      verb(context, { ...parameters, readRequest: async () => (await readBody(MAX_IMPORT_BODY_BYTES)).json }),
  });
}

export const exchangeRoutes = [
  importRoute('/import/preview', 'Show what importing some files would do', previewImport),
  importRoute('/import', 'Import files, all of them or none', applyImport),
  defineRoute({
    method: 'POST',
    path: `${PROJECT_PATH}/export`,
    summary: 'Write texts as files',
    parameters: projectRef,
    body: exportBody,
    response: exportResult,
    handle: async (context, { parameters, readBody }) =>
      exportFiles(context, { ...parameters, ...parseInput(exportBody, (await readBody()).json) }),
  }),
];
