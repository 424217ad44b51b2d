import { generateText, jsonSchema, type LanguageModel, Output } from 'ai';
import type { Connection } from '../connections/findConnection.ts';
import type { TokenUsage } from '../models/usage.ts';
import { guardedFetch } from '../network/guardedFetch.ts';

const MAX_RESPONSE_BYTES = 8 * 1024 * 1024;

export interface ModelRequest {
  name: string;
  instructions: string;
  prompt: string;
  schema: Record<string, unknown>;
  /** False asks an OpenAI-compatible server for any JSON. */
  sendsSchema: boolean;
  maxOutputTokens: number | undefined;
  signal: AbortSignal;
}

export interface ModelReply {
  text: string;
  finishReason: string;
  usage: TokenUsage;
}

// Fetch would carry a key in a vendor's own header along to wherever a redirect points.
const directFetch: typeof fetch = (input, init) => fetch(input, { ...init, redirect: 'manual' });

/** Address and key are always given, or the SDK would take them from the vendor's environment variables. */
async function openModel(
  { settings: { provider, url }, apiKey = '', guard }: Connection<'model'>,
  { name, sendsSchema }: ModelRequest,
): Promise<LanguageModel> {
  const access = { apiKey, fetch: guard ? guardedFetch(guard, MAX_RESPONSE_BYTES) : directFetch };
  switch (provider) {
    case 'anthropic': {
      const { createAnthropic } = await import('@ai-sdk/anthropic');
      return createAnthropic({ ...access, baseURL: url ?? 'https://api.anthropic.com/v1' })(name);
    }
    case 'openai': {
      const { createOpenAI } = await import('@ai-sdk/openai');
      // Unlike the Responses API, chat completions keep no copy of a request by default.
      return createOpenAI({ ...access, baseURL: url ?? 'https://api.openai.com/v1' }).chat(name);
    }
    case 'google': {
      const { createGoogle } = await import('@ai-sdk/google');
      const baseURL = url ?? 'https://generativelanguage.googleapis.com/v1beta';
      return createGoogle({ ...access, baseURL })(name);
    }
    case 'openai-compatible': {
      const { createOpenAICompatible } = await import('@ai-sdk/openai-compatible');
      const server = { name: 'compatible', baseURL: url ?? '', supportsStructuredOutputs: sendsSchema };
      return createOpenAICompatible({ ...access, ...server })(name);
    }
  }
}

/** One request, without retries. The reply is left unparsed, as a cut-off or malformed one costs tokens too. */
export async function requestReply(
  connection: Connection<'model'>,
  request: ModelRequest,
): Promise<ModelReply> {
  let text = '';
  const { finishReason, usage } = await generateText({
    model: await openModel(connection, request),
    instructions: request.instructions,
    prompt: request.prompt,
    output: {
      ...Output.object({ name: 'answer', schema: jsonSchema<string>(request.schema) }),
      parseCompleteOutput: async (reply: { text: string }) => (text = reply.text),
    },
    maxOutputTokens: request.maxOutputTokens,
    maxRetries: 0,
    abortSignal: request.signal,
    telemetry: { isEnabled: false },
    // By default they are printed among the JSON lines of the log.
    onWarning: () => {},
  });
  return {
    text,
    finishReason,
    usage: { inputTokens: usage.inputTokens ?? 0, outputTokens: usage.outputTokens ?? 0 },
  };
}
