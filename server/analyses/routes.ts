import { z } from 'zod';
import { parseInput, projectRef } from '../fields.ts';
import { defineRoute, pageOf, PROJECT_PATH } from '../rest/defineRoute.ts';
import { analysisSummary } from './analysisSummary.ts';
import { cancelAnalysis } from './cancelAnalysis.ts';
import { addSource, newSource, removeSource } from './changeSources.ts';
import { sourceRef } from './findSource.ts';
import { listSources, sourceSummary } from './listSources.ts';
import { explainProblem, problemSchema } from './problems.ts';
import {
  analysisPage,
  analysisRef,
  getAnalysisDetails,
  listAnalyses,
  listAnalysesInput,
  listAnalysisPages,
  listPagesInput,
} from './readAnalyses.ts';
import { startAnalysis } from './startAnalysis.ts';

const SOURCES = `${PROJECT_PATH}/sources`;
const ANALYSES = `${PROJECT_PATH}/analyses`;

const explainedProblem = problemSchema.extend({ message: z.string() });

export const analysisRoutes = [
  defineRoute({
    method: 'GET',
    path: SOURCES,
    summary: 'List the websites and repositories that are analyzed, each with its latest analysis',
    parameters: projectRef,
    response: pageOf(sourceSummary),
    handle: async (context, { parameters }) => ({
      items: await listSources(context, parameters),
      nextCursor: null,
    }),
  }),
  defineRoute({
    method: 'POST',
    path: SOURCES,
    summary: 'Add a website or a repository, and start its first analysis',
    parameters: projectRef,
    body: newSource,
    response: sourceSummary,
    status: 201,
    handle: async (context, { parameters, readBody }) =>
      addSource(context, { ...parameters, ...parseInput(newSource, (await readBody()).json) }),
  }),
  defineRoute({
    method: 'DELETE',
    path: `${SOURCES}/{source}`,
    summary: 'Remove a source and its analyses. Its terms, screenshots and reports stay.',
    parameters: sourceRef,
    response: z.void(),
    status: 204,
    handle: (context, { parameters }) => removeSource(context, parameters),
  }),
  defineRoute({
    method: 'POST',
    path: `${SOURCES}/{source}/analyses`,
    summary: 'Analyze a source. That happens in the background: get the analysis until it has `finishedAt`.',
    parameters: sourceRef,
    response: analysisSummary,
    status: 201,
    handle: (context, { parameters }) => startAnalysis(context, parameters),
  }),
  defineRoute({
    method: 'GET',
    path: ANALYSES,
    summary: 'List analyses, newest first',
    parameters: listAnalysesInput,
    response: pageOf(analysisSummary),
    handle: (context, { parameters }) => listAnalyses(context, parameters),
  }),
  defineRoute({
    method: 'GET',
    path: `${ANALYSES}/{analysis}`,
    summary: "Get an analysis's progress or outcome, and its problems",
    parameters: analysisRef,
    response: analysisSummary.extend({
      failure: explainedProblem.nullable(),
      problems: z.array(explainedProblem),
    }),
    handle: async (context, { parameters }) => {
      const { failure, problems, ...analysis } = await getAnalysisDetails(context, parameters);
      return {
        ...analysis,
        failure: failure && explainProblem(failure),
        problems: problems.map(explainProblem),
      };
    },
  }),
  defineRoute({
    method: 'GET',
    path: `${ANALYSES}/{analysis}/pages`,
    summary: 'List the pages or files that an analysis read, and how each has changed',
    parameters: listPagesInput,
    response: pageOf(analysisPage),
    handle: (context, { parameters }) => listAnalysisPages(context, parameters),
  }),
  defineRoute({
    method: 'POST',
    path: `${ANALYSES}/{analysis}/cancel`,
    summary: 'Cancel an analysis. The pages that it has read still give terms.',
    parameters: analysisRef,
    response: analysisSummary,
    handle: (context, { parameters }) => cancelAnalysis(context, parameters),
  }),
];
