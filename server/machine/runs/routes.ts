import { parseInput, projectRef } from '../../fields.ts';
import { listRunsInput } from '../../jobs/createRunVerbs.ts';
import { defineRoute, pageOf, PROJECT_PATH } from '../../rest/defineRoute.ts';
import { failedString, listFailures, listFailuresInput } from './listFailures.ts';
import { estimateRun, runEstimate } from './planRun.ts';
import { runOrder } from './runOrder.ts';
import { runSummary } from './runSummary.ts';
import { cancelRun, getRun, listRuns, runRef } from './runVerbs.ts';
import { startRun } from './startRun.ts';

const RUNS = `${PROJECT_PATH}/machine-runs`;

export const machineRunRoutes = [
  defineRoute({
    method: 'POST',
    path: RUNS,
    summary:
      "Machine-translate a project's strings in the background. Get the run until it has `finishedAt`.",
    parameters: projectRef,
    body: runOrder,
    response: runSummary,
    status: 201,
    handle: async (context, { parameters, readBody }) =>
      startRun(context, { ...parameters, ...parseInput(runOrder, (await readBody()).json) }),
  }),
  defineRoute({
    method: 'POST',
    path: `${RUNS}/estimate`,
    summary: 'Count the strings, words and credits of a run, without starting it',
    parameters: projectRef,
    body: runOrder,
    response: runEstimate,
    handle: async (context, { parameters, readBody }) =>
      estimateRun(context, { ...parameters, ...parseInput(runOrder, (await readBody()).json) }),
  }),
  defineRoute({
    method: 'GET',
    path: RUNS,
    summary: 'List machine translation runs, newest first',
    parameters: listRunsInput,
    response: pageOf(runSummary),
    handle: (context, { parameters }) => listRuns(context, parameters),
  }),
  defineRoute({
    method: 'GET',
    path: `${RUNS}/{machineRun}`,
    summary: "Get a run's progress or outcome",
    parameters: runRef,
    response: runSummary,
    handle: (context, { parameters }) => getRun(context, parameters),
  }),
  defineRoute({
    method: 'GET',
    path: `${RUNS}/{machineRun}/failures`,
    summary: 'List the strings that a run could not translate, and why',
    parameters: listFailuresInput,
    response: pageOf(failedString),
    handle: (context, { parameters }) => listFailures(context, parameters),
  }),
  defineRoute({
    method: 'POST',
    path: `${RUNS}/{machineRun}/cancel`,
    summary: 'Cancel a run. What it has saved stays.',
    parameters: runRef,
    response: runSummary,
    handle: (context, { parameters }) => cancelRun(context, parameters),
  }),
];
