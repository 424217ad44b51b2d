import { projectRef } from '../fields.ts';
import { listRunsInput } from '../jobs/createRunVerbs.ts';
import { procedure, router } from '../trpc/init.ts';
import { getReviewScores, getReviewScoresInput } from './getReviewScores.ts';
import { getReviewSetup } from './getReviewSetup.ts';
import { estimateRun, planRunInput } from './runs/planRun.ts';
import { cancelRun, listRuns, runRef } from './runs/runVerbs.ts';
import { resumeRun, startRun } from './runs/startRun.ts';
import { decideSuggestions, decideSuggestionsInput } from './suggestions/decideSuggestions.ts';
import { listSuggestions, listSuggestionsInput } from './suggestions/listSuggestions.ts';

export const reviewsRouter = router({
  setup: procedure.input(projectRef).query(({ ctx, input }) => getReviewSetup(ctx, input)),
  scores: procedure.input(getReviewScoresInput).query(({ ctx, input }) => getReviewScores(ctx, input)),
  estimate: procedure.input(planRunInput).query(({ ctx, input }) => estimateRun(ctx, input)),
  runs: procedure.input(listRunsInput).query(({ ctx, input }) => listRuns(ctx, input)),
  start: procedure.input(planRunInput).mutation(({ ctx, input }) => startRun(ctx, input)),
  cancel: procedure.input(runRef).mutation(({ ctx, input }) => cancelRun(ctx, input)),
  resume: procedure.input(runRef).mutation(({ ctx, input }) => resumeRun(ctx, input)),
  suggestions: procedure.input(listSuggestionsInput).query(({ ctx, input }) => listSuggestions(ctx, input)),
  decide: procedure.input(decideSuggestionsInput).mutation(({ ctx, input }) => decideSuggestions(ctx, input)),
});
