import { procedure, router } from '../trpc/init.ts';
import {
  addScreenshot,
  addScreenshotInput,
  deleteScreenshot,
  placeKey,
  placeKeyInput,
  removeKey,
  shownKeyRef,
} from './changeScreenshots.ts';
import { screenshotRef } from './fields.ts';
import {
  getScreenshot,
  keyRef,
  listScreenshots,
  listScreenshotsInput,
  listScreenshotsOfKey,
  searchKeys,
  searchKeysInput,
} from './readScreenshots.ts';

export const screenshotsRouter = router({
  list: procedure.input(listScreenshotsInput).query(({ ctx, input }) => listScreenshots(ctx, input)),
  get: procedure.input(screenshotRef).query(({ ctx, input }) => getScreenshot(ctx, input)),
  ofKey: procedure.input(keyRef).query(({ ctx, input }) => listScreenshotsOfKey(ctx, input)),
  searchKeys: procedure.input(searchKeysInput).query(({ ctx, input }) => searchKeys(ctx, input)),
  add: procedure.input(addScreenshotInput).mutation(({ ctx, input }) => addScreenshot(ctx, input)),
  placeKey: procedure.input(placeKeyInput).mutation(({ ctx, input }) => placeKey(ctx, input)),
  removeKey: procedure.input(shownKeyRef).mutation(({ ctx, input }) => removeKey(ctx, input)),
  delete: procedure.input(screenshotRef).mutation(({ ctx, input }) => deleteScreenshot(ctx, input)),
});
