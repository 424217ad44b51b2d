import { parseInput, projectRef } from '../fields.ts';
import { defineRoute, pageOf, PROJECT_PATH } from '../rest/defineRoute.ts';
import { planRelease, releasePlan } from './planRelease.ts';
import { publish, publishOptions } from './publish.ts';
import {
  getRelease,
  listHeldMessages,
  listHeldMessagesInput,
  listReleases,
  listReleasesInput,
  releaseRef,
} from './readReleases.ts';
import { heldMessage, releaseSummary } from './releaseSummary.ts';
import { rollBack, rollBackOptions } from './rollBack.ts';

const RELEASES = `${PROJECT_PATH}/releases`;

export const releaseRoutes = [
  defineRoute({
    method: 'GET',
    path: `${PROJECT_PATH}/release-plan`,
    summary: 'See what publishing now would change and hold back',
    parameters: projectRef,
    response: releasePlan,
    handle: (context, { parameters }) => planRelease(context, parameters),
  }),
  defineRoute({
    method: 'POST',
    path: RELEASES,
    summary:
      'Publish. The release is built in the background: get it until it is published, blocked or failed.',
    parameters: projectRef,
    body: publishOptions,
    response: releaseSummary,
    status: 201,
    handle: async (context, { parameters, readBody }) =>
      publish(context, { ...parameters, ...parseInput(publishOptions, (await readBody()).json ?? {}) }),
  }),
  defineRoute({
    method: 'GET',
    path: RELEASES,
    summary: 'List releases, newest first',
    parameters: listReleasesInput,
    response: pageOf(releaseSummary),
    handle: (context, { parameters }) => listReleases(context, parameters),
  }),
  defineRoute({
    method: 'GET',
    path: `${RELEASES}/{number}`,
    summary: 'Get a release',
    parameters: releaseRef,
    response: releaseSummary,
    handle: (context, { parameters }) => getRelease(context, parameters),
  }),
  defineRoute({
    method: 'GET',
    path: `${RELEASES}/{number}/held-back`,
    summary: 'List the broken messages that a release held back',
    parameters: listHeldMessagesInput,
    response: pageOf(heldMessage),
    handle: (context, { parameters }) => listHeldMessages(context, parameters),
  }),
  defineRoute({
    method: 'POST',
    path: `${PROJECT_PATH}/rollback`,
    summary: 'Serve an earlier release again',
    parameters: projectRef,
    body: rollBackOptions,
    response: releaseSummary,
    handle: async (context, { parameters, readBody }) =>
      rollBack(context, { ...parameters, ...parseInput(rollBackOptions, (await readBody()).json ?? {}) }),
  }),
];
