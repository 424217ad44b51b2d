import { organizationRef, projectRef } from '../fields.ts';
import { procedure, router } from '../trpc/init.ts';
import { compareProjects } from './compareProjects.ts';
import { getQuality, getQualityInput } from './getQuality.ts';
import { getQualityTrend, getQualityTrendInput } from './getQualityTrend.ts';
import { getQaSettings, updateQaSettings, updateQaSettingsInput } from './qaSettings.ts';

export const qualityRouter = router({
  get: procedure.input(getQualityInput).query(({ ctx, input }) => getQuality(ctx, input)),
  trend: procedure.input(getQualityTrendInput).query(({ ctx, input }) => getQualityTrend(ctx, input)),
  projects: procedure.input(organizationRef).query(({ ctx, input }) => compareProjects(ctx, input)),
  settings: procedure.input(projectRef).query(({ ctx, input }) => getQaSettings(ctx, input)),
  updateSettings: procedure
    .input(updateQaSettingsInput)
    .mutation(({ ctx, input }) => updateQaSettings(ctx, input)),
});
