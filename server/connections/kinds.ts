import { z } from 'zod';
import { lineField } from '../fields.ts';

export const MODEL_PROVIDERS = ['anthropic', 'openai', 'google', 'openai-compatible'] as const;

export function isServiceUrl(text: string): boolean {
  // A password or a query would be stored and shown as it is.
  return /^https?:\/\/[^/\\@?#\s]+(\/[^?#\s]*)?$/i.test(text) && URL.canParse(text);
}

/** Null stands for the vendor's own address. */
const urlField = lineField(2000).nullable().default(null);

/** It travels in a header. */
export const apiKeyField = z
  .string()
  .trim()
  .max(4000)
  .regex(/^[!-~]+$/, 'expected a key without spaces or characters outside ASCII');

// Google takes the name as part of a path.
const modelNameField = lineField(200).regex(/^(?!.*\.\.)[^\s?#%\\]+$/, 'expected the name of a model');

const settingsSchemas = {
  model: z
    .object({
      provider: z.enum(MODEL_PROVIDERS),
      url: urlField,
      fullModel: modelNameField,
      /** Null to use the full one throughout. */
      fastModel: modelNameField.nullable().default(null),
    })
    .refine(({ provider, url }) => provider !== 'openai-compatible' || url !== null, {
      path: ['url'],
      error: 'required for an OpenAI-compatible server',
    }),
  deepl: z.object({ url: urlField }),
  apertium: z
    .object({ url: urlField })
    .refine(({ url }) => url !== null, { path: ['url'], error: 'required' }),
  firecrawl: z.object({ url: urlField }),
};

export type ConnectionKind = keyof typeof settingsSchemas;
export type Settings<Kind extends ConnectionKind> = z.output<(typeof settingsSchemas)[Kind]>;

interface KindDefinition<Kind extends ConnectionKind> {
  schema: z.ZodType<Settings<Kind> & { url: string | null }>;
  /** The operator's environment variable for each setting and for the key. */
  variables: Record<keyof Settings<Kind> | 'apiKey', string>;
  needsKey(settings: Settings<Kind>): boolean;
}

export const KINDS: { [Kind in ConnectionKind]: KindDefinition<Kind> } = {
  model: {
    schema: settingsSchemas.model,
    variables: {
      provider: 'LOCALENS_MODEL_PROVIDER',
      url: 'LOCALENS_MODEL_URL',
      apiKey: 'LOCALENS_MODEL_API_KEY',
      fullModel: 'LOCALENS_MODEL',
      fastModel: 'LOCALENS_MODEL_FAST',
    },
    needsKey: ({ provider }) => provider !== 'openai-compatible',
  },
  deepl: {
    schema: settingsSchemas.deepl,
    variables: { url: 'LOCALENS_DEEPL_URL', apiKey: 'LOCALENS_DEEPL_API_KEY' },
    needsKey: () => true,
  },
  apertium: {
    schema: settingsSchemas.apertium,
    variables: { url: 'LOCALENS_APERTIUM_URL', apiKey: 'LOCALENS_APERTIUM_API_KEY' },
    needsKey: () => false,
  },
  firecrawl: {
    schema: settingsSchemas.firecrawl,
    variables: { url: 'LOCALENS_FIRECRAWL_URL', apiKey: 'LOCALENS_FIRECRAWL_API_KEY' },
    needsKey: ({ url }) => url === null,
  },
};

export const CONNECTION_KINDS = Object.keys(KINDS) as ConnectionKind[];

export interface Account<Kind extends ConnectionKind> {
  settings: Settings<Kind>;
  apiKey: string | undefined;
}

/** Without a final slash, and without the endpoint that people copy along from a vendor's example. */
export function normalizeUrl(text: string): string {
  return new URL(text).href.replace(/\/+$/, '').replace(/\/(chat\/completions|v2\/translate|listPairs)$/, '');
}
