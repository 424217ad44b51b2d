import { projectRef } from '../fields.ts';
import { procedure, router } from '../trpc/init.ts';
import { countViolations } from './countViolations.ts';
import { createTerm, createTermInput, updateTerm, updateTermInput } from './editTerms.ts';
import { exportGlossary, exportGlossaryInput } from './exportGlossary.ts';
import { glossaryUpload, importGlossary, previewGlossaryImport } from './importGlossary.ts';
import {
  countTerms,
  enforcedTermsInput,
  getTerm,
  listEnforcedTerms,
  listMatchingTerms,
  listTerms,
  listTermsInput,
  termFilter,
  termsInStatus,
} from './listTerms.ts';
import { deleteTerms, deleteTermsInput, reviewTerms, reviewTermsInput } from './reviewTerms.ts';
import { termRef } from './termSchemas.ts';

const importInput = projectRef.extend(glossaryUpload.shape);

export const glossaryRouter = router({
  list: procedure.input(listTermsInput).query(({ ctx, input }) => listTerms(ctx, input)),
  get: procedure.input(termRef).query(({ ctx, input }) => getTerm(ctx, input)),
  matching: procedure.input(termsInStatus).query(({ ctx, input }) => listMatchingTerms(ctx, input)),
  counts: procedure.input(termFilter).query(({ ctx, input }) => countTerms(ctx, input)),
  enforced: procedure.input(enforcedTermsInput).query(({ ctx, input }) => listEnforcedTerms(ctx, input)),
  violations: procedure.input(projectRef).query(({ ctx, input }) => countViolations(ctx, input)),
  export: procedure.input(exportGlossaryInput).query(({ ctx, input }) => exportGlossary(ctx, input)),
  create: procedure.input(createTermInput).mutation(({ ctx, input }) => createTerm(ctx, input)),
  update: procedure.input(updateTermInput).mutation(({ ctx, input }) => updateTerm(ctx, input)),
  review: procedure.input(reviewTermsInput).mutation(({ ctx, input }) => reviewTerms(ctx, input)),
  delete: procedure.input(deleteTermsInput).mutation(({ ctx, input }) => deleteTerms(ctx, input)),
  previewImport: procedure
    .input(importInput)
    .mutation(({ ctx, input }) => previewGlossaryImport(ctx, { ...input, readUpload: async () => input })),
  import: procedure
    .input(importInput)
    .mutation(({ ctx, input }) => importGlossary(ctx, { ...input, readUpload: async () => input })),
});
