import type { Outputs } from '#components/api/trpc.ts';

export type Connection = Outputs['connections']['list'][number];

/** With the name of a model each, to show what one looks like. */
export const PROVIDERS = {
  anthropic: { full: 'claude-sonnet-5-5', fast: 'claude-haiku-5-5' },
  openai: { full: 'gpt-5.4', fast: 'gpt-5.4-mini' },
  google: { full: 'gemini-pro-latest', fast: 'gemini-flash-latest' },
  'openai-compatible': { full: 'qwen3:32b', fast: 'qwen3:8b' },
};
export type Provider = keyof typeof PROVIDERS;
