import type { IncomingMessage } from 'node:http';
import { z } from 'zod';

/** Each completion reports these. */
export const TOKENS = { inputTokens: 100, outputTokens: 20 };

export interface ModelCall {
  model: string;
  apiKey: string | undefined;
  system: string;
  prompt: string;
  schema: unknown;
  isStrict?: boolean;
}

export interface Completion {
  text: string;
  ending: 'stop' | 'length' | 'refusal';
}

export type Problem = 'key' | 'model' | 'schema' | 'quota' | 'rate' | 'overloaded';

interface Protocol {
  route: RegExp;
  read(body: unknown, request: IncomingMessage): ModelCall;
  complete(completion: Completion, call: ModelCall): object;
  refuse(problem: Problem, call: ModelCall): [status: number, body: object];
}

type Refusals = Record<Problem, [status: number, code: string, message: string]>;

const { inputTokens, outputTokens } = TOKENS;
const textParts = z
  .array(z.object({ text: z.string() }))
  .transform((parts) => parts.map((it) => it.text).join(''));

const openai: Protocol = {
  route: /^\/v1\/chat\/completions$/,
  read: (body, { headers }) => {
    const message = (...roles: [string, ...string[]]) =>
      z.object({ role: z.enum(roles), content: z.string() });
    const { model, messages, response_format } = z
      .object({
        model: z.string(),
        messages: z.tuple([message('system', 'developer'), message('user')]),
        response_format: z.object({
          json_schema: z.object({ name: z.string(), strict: z.boolean(), schema: z.unknown() }).optional(),
        }),
      })
      .parse(body);
    const { schema, strict } = response_format.json_schema ?? {};
    const apiKey = headers.authorization?.replace(/^Bearer /, '');
    return {
      model,
      apiKey,
      system: messages[0].content,
      prompt: messages[1].content,
      schema,
      isStrict: strict,
    };
  },
  complete: ({ text, ending }, { model }) => {
    const said = ending === 'refusal' ? { content: null, refusal: text } : { content: text, refusal: null };
    const finish_reason = ending === 'length' ? 'length' : 'stop';
    return {
      id: 'chatcmpl-1',
      object: 'chat.completion',
      created: Math.floor(Date.now() / 1000),
      model,
      choices: [{ index: 0, message: { role: 'assistant', ...said }, finish_reason }],
      usage: {
        prompt_tokens: inputTokens,
        completion_tokens: outputTokens,
        total_tokens: inputTokens + outputTokens,
      },
    };
  },
  refuse: (problem, { model, apiKey }) => {
    const refusals: Refusals = {
      key: [401, 'invalid_api_key', `Incorrect API key provided: ${apiKey}.`],
      model: [
        404,
        'model_not_found',
        `The model \`${model}\` does not exist or you do not have access to it.`,
      ],
      schema: [400, 'invalid_json_schema', 'Invalid schema: it is not strict.'],
      quota: [429, 'insufficient_quota', 'You exceeded your current quota.'],
      rate: [429, 'rate_limit_exceeded', 'Rate limit reached.'],
      overloaded: [503, 'server_error', 'The engine is currently overloaded.'],
    };
    const [status, code, message] = refusals[problem];
    return [status, { error: { message, type: 'invalid_request_error', param: null, code } }];
  },
};

const anthropic: Protocol = {
  route: /^\/v1\/messages$/,
  read: (body, { headers }) => {
    const { model, system, messages, output_config } = z
      .object({
        model: z.string(),
        max_tokens: z.number(),
        system: textParts,
        messages: z.tuple([z.object({ role: z.literal('user'), content: textParts })]),
        output_config: z.object({ format: z.object({ schema: z.unknown() }) }),
      })
      .parse(body);
    const apiKey = z.string().optional().parse(headers['x-api-key']);
    return { model, apiKey, system, prompt: messages[0].content, schema: output_config.format.schema };
  },
  complete: ({ text, ending }, { model }) => ({
    id: 'msg_1',
    type: 'message',
    role: 'assistant',
    model,
    content: [{ type: 'text', text }],
    stop_reason: { stop: 'end_turn', length: 'max_tokens', refusal: 'refusal' }[ending],
    stop_sequence: null,
    usage: { input_tokens: inputTokens, output_tokens: outputTokens },
  }),
  refuse: (problem, { model }) => {
    const refusals: Refusals = {
      key: [401, 'authentication_error', 'invalid x-api-key'],
      model: [404, 'not_found_error', `model: ${model}`],
      schema: [400, 'invalid_request_error', 'The schema is not supported.'],
      quota: [400, 'invalid_request_error', 'Your credit balance is too low to access the API.'],
      rate: [429, 'rate_limit_error', 'This request would exceed your rate limit.'],
      overloaded: [529, 'overloaded_error', 'Overloaded'],
    };
    const [status, type, message] = refusals[problem];
    return [status, { type: 'error', error: { type, message } }];
  },
};

const GOOGLE_ROUTE = /^\/v1\/models\/(.+):generateContent$/;

const google: Protocol = {
  route: GOOGLE_ROUTE,
  read: (body, { url = '', headers }) => {
    const { systemInstruction, contents, generationConfig } = z
      .object({
        systemInstruction: z.object({ parts: textParts }),
        contents: z.tuple([z.object({ role: z.literal('user'), parts: textParts })]),
        generationConfig: z.looseObject({ responseMimeType: z.literal('application/json') }),
      })
      .parse(body);
    return {
      model: GOOGLE_ROUTE.exec(url)?.[1] ?? '',
      apiKey: z.string().optional().parse(headers['x-goog-api-key']),
      system: systemInstruction.parts,
      prompt: contents[0].parts,
      schema: generationConfig.responseJsonSchema ?? generationConfig.responseSchema,
    };
  },
  complete: ({ text, ending }) => ({
    candidates: [
      {
        ...(ending !== 'refusal' && { content: { role: 'model', parts: [{ text }] } }),
        finishReason: { stop: 'STOP', length: 'MAX_TOKENS', refusal: 'SAFETY' }[ending],
      },
    ],
    usageMetadata: {
      promptTokenCount: inputTokens,
      candidatesTokenCount: outputTokens,
      totalTokenCount: inputTokens + outputTokens,
    },
  }),
  refuse: (problem, { model }) => {
    const refusals: Refusals = {
      key: [400, 'INVALID_ARGUMENT', 'API key not valid. Please pass a valid API key.'],
      model: [404, 'NOT_FOUND', `models/${model} is not found for API version v1beta.`],
      schema: [400, 'INVALID_ARGUMENT', 'The schema is not supported.'],
      quota: [429, 'RESOURCE_EXHAUSTED', 'You exceeded your current quota.'],
      rate: [429, 'RESOURCE_EXHAUSTED', 'You exceeded your current quota.'],
      overloaded: [503, 'UNAVAILABLE', 'The model is overloaded.'],
    };
    const details: Partial<Record<Problem, object>> = {
      key: { reason: 'API_KEY_INVALID' },
      quota: { violations: [{ quotaId: 'GenerateRequestsPerDayPerProjectPerModel' }] },
      rate: { violations: [{ quotaId: 'GenerateRequestsPerMinutePerProjectPerModel' }] },
    };
    const [code, status, message] = refusals[problem];
    return [code, { error: { code, message, status, details: [details[problem] ?? {}] } }];
  },
};

export const PROTOCOLS = [openai, anthropic, google];
