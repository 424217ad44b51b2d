import { MAX_LANGUAGES } from '@localens/engine/strings';
import { localeField } from '@localens/engine/strings/protocol';
import { z } from 'zod';

export const publishSettingsSchema = z.object({
  texts: z.enum(['translated', 'approved']).default('translated'),
  /** Whether what a language lacks is filled along its fallback chain. */
  fillsGaps: z.boolean().default(true),
  /** By language: what to try before the source, in place of its broader locales. */
  fallbacks: z.record(localeField, z.array(localeField).max(MAX_LANGUAGES)).default({}),
  /** A language with a lower QA score blocks a publish. */
  minScore: z.number().min(0).max(100).nullable().default(null),
});
export type PublishSettings = z.output<typeof publishSettingsSchema>;

export function publishSettingsOf(project: { publishSettings: unknown }): PublishSettings {
  return publishSettingsSchema.parse(project.publishSettings);
}
