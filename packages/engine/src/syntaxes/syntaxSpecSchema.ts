import { z } from 'zod';
import type { SyntaxSpec } from './SyntaxSpec.ts';

export const syntaxSpecSchema: z.ZodType<SyntaxSpec, SyntaxSpec> = z.object({
  id: z.literal('icu'),
  tags: z.boolean(),
});
