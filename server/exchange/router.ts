import type { z } from 'zod';
import { projectRef } from '../fields.ts';
import { procedure, router } from '../trpc/init.ts';
import { exportFiles, exportInput, previewExport } from './exportFiles.ts';
import { applyImport, previewImport } from './importFiles.ts';
import { importBody } from './importSchema.ts';

const importInput = projectRef.extend(importBody.shape);
const withRequest = (input: z.infer<typeof importInput>): Parameters<typeof applyImport>[1] => ({
  ...input,
  readRequest: async () => input,
});

// The reading ones are mutations too, because their input would not fit in an address.
export const exchangeRouter = router({
  previewImport: procedure
    .input(importInput)
    .mutation(({ ctx, input }) => previewImport(ctx, withRequest(input))),
  applyImport: procedure
    .input(importInput)
    .mutation(({ ctx, input }) => applyImport(ctx, withRequest(input))),
  previewExport: procedure.input(exportInput).mutation(({ ctx, input }) => previewExport(ctx, input)),
  export: procedure.input(exportInput).mutation(({ ctx, input }) => exportFiles(ctx, input)),
});
