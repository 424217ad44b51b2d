import { MAX_LANGUAGES } from '@localens/engine/strings';
import { ENGINE_IDS } from '@localens/engine/translate';
import { z } from 'zod';
import { machineRunReplace } from '#db/schema/index.ts';
import { lineField, projectRef, serialField } from '../../fields.ts';
import { translationFilter } from '../../translations/translationFilter.ts';

const MAX_SELECTED_KEYS = 10_000;

export const runOrder = z.strictObject({
  languages: z.array(lineField(100)).min(1).max(MAX_LANGUAGES),
  engine: z.enum(ENGINE_IDS).optional().describe('Left out, the first available one, and never pseudo.'),
  // Strict, as a misspelled field would otherwise widen a selection to the whole language.
  selection: z
    .union([
      z.strictObject({ keyIds: z.array(serialField).min(1).max(MAX_SELECTED_KEYS) }),
      z.strictObject({ filter: translationFilter.strict() }),
      z.strictObject({
        leftBy: z.uuid().describe('An ended run, of which the failed and unreached strings.'),
      }),
    ])
    .optional()
    .describe('Left out, all keys.'),
  replace: z
    .enum(machineRunReplace.enumValues)
    .default('outdated')
    .describe(
      'What is translated besides untranslated strings: outdated machine drafts, all machine drafts, or all texts, which takes the reviewer role.',
    ),
});

export const runOrderInput = projectRef.extend({
  ...runOrder.shape,
  /** The editor shows the outcome for its open string in place, so that run stays out of the list. */
  isInPlace: z.boolean().optional(),
});
export type RunOrder = z.infer<typeof runOrderInput>;
