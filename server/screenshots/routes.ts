import { z } from 'zod';
import { projectRef } from '../fields.ts';
import { defineRoute, pageOf, PROJECT_PATH } from '../rest/defineRoute.ts';
import { deleteScreenshot } from './changeScreenshots.ts';
import { MAX_UPLOAD_BYTES, screenshotRef } from './fields.ts';
import { getScreenshot, listScreenshots, listScreenshotsInput, screenshotDetail } from './readScreenshots.ts';
import { readUploadForm } from './readUploadForm.ts';
import { screenshotSummary } from './screenshotSummary.ts';
import { screenshotUpload, uploadedScreenshot, uploadScreenshot } from './uploadScreenshot.ts';

const PATH = `${PROJECT_PATH}/screenshots`;

export const screenshotRoutes = [
  defineRoute({
    method: 'GET',
    path: PATH,
    summary: "List a project's screenshots, the newest first",
    parameters: listScreenshotsInput,
    response: pageOf(screenshotSummary),
    handle: (context, { parameters }) => listScreenshots(context, parameters),
  }),
  defineRoute({
    method: 'POST',
    path: PATH,
    summary: 'Upload a screenshot, or replace the one of its name',
    parameters: projectRef,
    body: screenshotUpload,
    takesForm: true,
    response: uploadedScreenshot,
    status: 201,
    isRepeat: ({ isNew }) => !isNew,
    handle: (context, { parameters, readBody, readForm }) =>
      uploadScreenshot(context, parameters, async () => {
        const form = await readForm(MAX_UPLOAD_BYTES);
        return form ? readUploadForm(form) : (await readBody(MAX_UPLOAD_BYTES)).json;
      }),
  }),
  defineRoute({
    method: 'GET',
    path: `${PATH}/{screenshot}`,
    summary: 'Get a screenshot with its keys and their boxes',
    parameters: screenshotRef,
    response: screenshotDetail,
    handle: (context, { parameters }) => getScreenshot(context, parameters),
  }),
  defineRoute({
    method: 'DELETE',
    path: `${PATH}/{screenshot}`,
    summary: 'Delete a screenshot',
    parameters: screenshotRef,
    response: z.void(),
    status: 204,
    handle: (context, { parameters }) => deleteScreenshot(context, parameters),
  }),
];
