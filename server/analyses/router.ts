import { projectRef } from '../fields.ts';
import { procedure, router } from '../trpc/init.ts';
import { cancelAnalysis } from './cancelAnalysis.ts';
import { addSource, addSourceInput, removeSource, updateSource, updateSourceInput } from './changeSources.ts';
import { getProfile, updateProfile, updateProfileInput } from './editProfile.ts';
import { sourceRef } from './findSource.ts';
import { getSetup } from './getSetup.ts';
import { listSources } from './listSources.ts';
import {
  analysisRef,
  getAnalysisDetails,
  listAnalyses,
  listAnalysesInput,
  listAnalysisPages,
  listPagesInput,
} from './readAnalyses.ts';
import { startAnalysis } from './startAnalysis.ts';

export const analysesRouter = router({
  setup: procedure.input(projectRef).query(({ ctx, input }) => getSetup(ctx, input)),
  sources: procedure.input(projectRef).query(({ ctx, input }) => listSources(ctx, input)),
  addSource: procedure.input(addSourceInput).mutation(({ ctx, input }) => addSource(ctx, input)),
  updateSource: procedure.input(updateSourceInput).mutation(({ ctx, input }) => updateSource(ctx, input)),
  removeSource: procedure.input(sourceRef).mutation(({ ctx, input }) => removeSource(ctx, input)),
  start: procedure.input(sourceRef).mutation(({ ctx, input }) => startAnalysis(ctx, input)),
  cancel: procedure.input(analysisRef).mutation(({ ctx, input }) => cancelAnalysis(ctx, input)),
  list: procedure.input(listAnalysesInput).query(({ ctx, input }) => listAnalyses(ctx, input)),
  get: procedure.input(analysisRef).query(({ ctx, input }) => getAnalysisDetails(ctx, input)),
  pages: procedure.input(listPagesInput).query(({ ctx, input }) => listAnalysisPages(ctx, input)),
  profile: procedure.input(projectRef).query(({ ctx, input }) => getProfile(ctx, input)),
  updateProfile: procedure.input(updateProfileInput).mutation(({ ctx, input }) => updateProfile(ctx, input)),
});
