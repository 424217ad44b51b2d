import { z } from 'zod';
import { PLACEHOLDER_STYLE_NAMES, type SyntaxSpec } from './SyntaxSpec.ts';

const text = (max: number): z.ZodString =>
  z
    .string()
    .min(1)
    .max(max)
    .refine((it) => !it.includes('\0') && it.isWellFormed(), 'It has a character that cannot be stored.');
const delimiter = text(50);
const names = z.array(text(2000)).max(20_000);

export const syntaxSpecSchema: z.ZodType<SyntaxSpec, SyntaxSpec> = z.discriminatedUnion('id', [
  z.object({ id: z.literal('icu'), tags: z.boolean(), hasLegacyEscapes: z.boolean().optional() }),
  z.object({
    id: z.literal('i18next'),
    prefix: delimiter.optional(),
    suffix: delimiter.optional(),
    formatSeparator: delimiter.optional(),
    unescapePrefix: delimiter.optional(),
    nestingPrefix: delimiter.optional(),
    nestingSuffix: delimiter.optional(),
  }),
  z.object({ id: z.literal('lingui') }),
  z.object({ id: z.literal('vue-i18n'), isLegacy: z.boolean(), ruledLocales: names.or(z.literal('all')) }),
  z.object({ id: z.literal('inlang') }),
  z.object({ id: z.literal('gen-l10n'), usesEscaping: z.boolean(), relaxedNames: names.optional() }),
  z.object({ id: z.literal('ngx-translate') }),
  z.object({
    id: z.literal('transloco'),
    prefix: delimiter,
    suffix: delimiter,
    usesIcu: z.boolean(),
    includedKeys: names,
  }),
  z.object({
    id: z.literal('placeholders'),
    style: z.enum(PLACEHOLDER_STYLE_NAMES).optional(),
    trims: z.boolean(),
  }),
]);
