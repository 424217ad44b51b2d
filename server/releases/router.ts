import { projectRef } from '../fields.ts';
import { procedure, router } from '../trpc/init.ts';
import { planRelease } from './planRelease.ts';
import { publish, publishInput } from './publish.ts';
import {
  getPublishing,
  setPreview,
  setPreviewInput,
  updatePublishSettings,
  updatePublishSettingsInput,
} from './publishing.ts';
import {
  getRelease,
  listHeldMessages,
  listHeldMessagesInput,
  listReleases,
  listReleasesInput,
  releaseRef,
} from './readReleases.ts';
import { rollBack, rollBackInput } from './rollBack.ts';

export const releasesRouter = router({
  plan: procedure.input(projectRef).query(({ ctx, input }) => planRelease(ctx, input)),
  publish: procedure.input(publishInput).mutation(({ ctx, input }) => publish(ctx, input)),
  rollBack: procedure.input(rollBackInput).mutation(({ ctx, input }) => rollBack(ctx, input)),
  list: procedure.input(listReleasesInput).query(({ ctx, input }) => listReleases(ctx, input)),
  get: procedure.input(releaseRef).query(({ ctx, input }) => getRelease(ctx, input)),
  heldBack: procedure.input(listHeldMessagesInput).query(({ ctx, input }) => listHeldMessages(ctx, input)),
  publishing: procedure.input(projectRef).query(({ ctx, input }) => getPublishing(ctx, input)),
  updateSettings: procedure
    .input(updatePublishSettingsInput)
    .mutation(({ ctx, input }) => updatePublishSettings(ctx, input)),
  setPreview: procedure.input(setPreviewInput).mutation(({ ctx, input }) => setPreview(ctx, input)),
});
