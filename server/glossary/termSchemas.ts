import { glossaryTermSchema } from '@localens/engine/glossary/files';
import { z } from 'zod';
import { projectRef, serialField } from '../fields.ts';

export const termRef = projectRef.extend({ termId: serialField });
export const statusField = z.enum(['candidate', 'approved', 'rejected']);

const { term, definition, translations } = glossaryTermSchema.shape;

/** Without defaults, so that what is left out stays as it is. */
export const termChange = z
  .object({
    term,
    definition: definition.unwrap(),
    doNotTranslate: z.boolean(),
    caseSensitive: z.boolean(),
    translations: translations
      .unwrap()
      .describe('By language. Each replaces that language, and `{}` clears it.'),
  })
  .partial();

const evidence = z.object({
  kind: z.enum(['brand', 'feature', 'domain']),
  frequency: z.number(),
  examples: z.array(z.object({ text: z.string(), source: z.string() })),
  sources: z.array(z.string()).describe('The first of `sourceCount` URLs or files.'),
  sourceCount: z.number(),
  suggestions: z
    .record(z.string(), z.array(z.object({ text: z.string(), count: z.number() })))
    .describe('By language, the commonest first. They are never enforced.'),
});

export const termView = z.object({
  id: z.int(),
  status: statusField,
  version: z.int(),
  term: z.string(),
  definition: z.string(),
  isDrafted: z.boolean().describe('A model wrote the definition.'),
  doNotTranslate: z.boolean(),
  caseSensitive: z.boolean(),
  translations: z.record(
    z.string(),
    z.object({ approved: z.string().nullable(), prohibited: z.array(z.string()) }),
  ),
  evidence: evidence.nullable(),
  variedIn: z.array(z.string()).describe('The languages whose translations render it in several ways.'),
  analysisId: z.string().nullable().describe('The analysis that first proposed it.'),
  addedBy: z.string().nullable(),
  createdAt: z.date(),
  updatedAt: z.date(),
});
