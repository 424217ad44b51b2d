import { z } from 'zod';
import { SEVERITIES } from '../report/vocabulary.ts';
import { isStorable, localeField } from '../strings/schema.ts';
import { QA_RULES } from './vocabulary.ts';

const phrase = z.string().trim().min(1).max(500).refine(isStorable, 'Remove the control characters.');
const length = z.int32().positive().optional();

export const qaSettingsSchema = z.strictObject({
  rules: z.partialRecord(z.enum(QA_RULES), z.enum([...SEVERITIES, 'off'])).optional(),
  blocking: z.partialRecord(z.enum(QA_RULES), z.boolean()).optional(),
  lengths: z
    .array(z.strictObject({ keys: phrase, warning: length, max: length }))
    .max(500)
    .optional(),
  casing: z.enum(['sentence', 'title']).optional(),
  formality: z.record(localeField, z.enum(['formal', 'informal'])).optional(),
  acceptedWords: z.array(phrase).max(5000).optional(),
});
