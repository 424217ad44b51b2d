import { z } from 'zod';
import { parseInput, projectRef } from '../fields.ts';
import { listRunsInput } from '../jobs/createRunVerbs.ts';
import { defineRoute, pageOf, PROJECT_PATH } from '../rest/defineRoute.ts';
import { getReviewScores, getReviewScoresInput, reviewScoreReport } from './getReviewScores.ts';
import { estimateRun, runEstimate, runSettings } from './runs/planRun.ts';
import { runSummary } from './runs/runSummary.ts';
import { cancelRun, getRun, listRuns, runRef } from './runs/runVerbs.ts';
import { resumeRun, startRun } from './runs/startRun.ts';
import { decideSuggestions, decision, decisionOutcome } from './suggestions/decideSuggestions.ts';
import { listSuggestions, listSuggestionsInput, suggestion } from './suggestions/listSuggestions.ts';

const REVIEWS = `${PROJECT_PATH}/reviews`;

export const reviewRoutes = [
  defineRoute({
    method: 'POST',
    path: `${PROJECT_PATH}/review-estimates`,
    summary: 'Count the texts, words and worst-case credits of an AI review, without starting it',
    parameters: projectRef,
    body: runSettings,
    response: runEstimate,
    handle: async (context, { parameters, readBody }) =>
      estimateRun(context, { ...parameters, ...parseInput(runSettings, (await readBody()).json) }),
  }),
  defineRoute({
    method: 'POST',
    path: REVIEWS,
    summary: "Start an AI review of the project's translations",
    parameters: projectRef,
    body: runSettings,
    response: runSummary,
    status: 201,
    handle: async (context, { parameters, readBody }) =>
      startRun(context, { ...parameters, ...parseInput(runSettings, (await readBody()).json) }),
  }),
  defineRoute({
    method: 'GET',
    path: REVIEWS,
    summary: 'List AI reviews, newest first',
    parameters: listRunsInput,
    response: pageOf(runSummary),
    handle: (context, { parameters }) => listRuns(context, parameters),
  }),
  defineRoute({
    method: 'GET',
    path: `${REVIEWS}/{reviewRun}`,
    summary: "Get an AI review's progress or outcome",
    parameters: runRef,
    response: runSummary,
    handle: (context, { parameters }) => getRun(context, parameters),
  }),
  defineRoute({
    method: 'POST',
    path: `${REVIEWS}/{reviewRun}/cancel`,
    summary: 'Cancel an AI review. What it has finished is kept.',
    parameters: runRef,
    response: runSummary,
    handle: (context, { parameters }) => cancelRun(context, parameters),
  }),
  defineRoute({
    method: 'POST',
    path: `${REVIEWS}/{reviewRun}/resume`,
    summary: 'Go on with what the latest AI review left undone',
    parameters: runRef,
    response: runSummary,
    handle: (context, { parameters }) => resumeRun(context, parameters),
  }),
  defineRoute({
    method: 'GET',
    path: `${PROJECT_PATH}/suggestions`,
    summary: "List the AI reviewer's suggestions that no edit has retired, the lowest score first",
    parameters: listSuggestionsInput,
    response: pageOf(suggestion).extend({ total: z.int() }),
    handle: (context, { parameters }) => listSuggestions(context, parameters),
  }),
  defineRoute({
    method: 'POST',
    path: `${PROJECT_PATH}/suggestions/decisions`,
    summary: 'Accept, reject or reopen suggestions',
    parameters: projectRef,
    body: decision,
    response: decisionOutcome,
    handle: async (context, { parameters, readBody }) =>
      decideSuggestions(context, { ...parameters, ...parseInput(decision, (await readBody()).json) }),
  }),
  defineRoute({
    method: 'GET',
    path: `${PROJECT_PATH}/quality/reviews`,
    summary: "Get the AI reviewer's mean score and issue types, by day and by language",
    parameters: getReviewScoresInput,
    response: reviewScoreReport,
    handle: (context, { parameters }) => getReviewScores(context, parameters),
  }),
];
