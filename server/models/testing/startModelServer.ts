import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text as readText } from 'node:stream/consumers';
import { type Completion, type ModelCall, type Problem, PROTOCOLS } from './protocols.ts';

export const MODEL_KEY = 'stand-in-model-key';

const MODELS = ['full', 'fast', 'claude-sonnet-4-6'];

type Script =
  | Completion
  | { problem: Problem; headers?: Record<string, string> }
  | { respond: (response: ServerResponse) => unknown };

class Scripted {
  readonly script: Script;

  constructor(script: Script) {
    this.script = script;
  }
}

/** What a reply function can return besides the object that the model answers with. */
export const replies = {
  text: (text: string) => new Scripted({ text, ending: 'stop' }),
  malformed: () => replies.text('{"answer": [1, 2,, }'),
  refusal: () => new Scripted({ text: 'I cannot help with that.', ending: 'refusal' }),
  cutOff: () => new Scripted({ text: '{"answer": "The first ha', ending: 'length' }),
  rateLimited: (retryAfter: number | string = 0) =>
    new Scripted({ problem: 'rate', headers: { 'retry-after': String(retryAfter) } }),
  noQuota: () => new Scripted({ problem: 'quota' }),
  overloaded: () => new Scripted({ problem: 'overloaded' }),
  hang: () => replies.raw(() => {}),
  raw: (respond: (response: ServerResponse) => unknown) => new Scripted({ respond }),
};

export interface ModelRequest extends ModelCall {
  /** The user message, parsed. */
  // oxlint-disable-next-line typescript/no-explicit-any
  data: any;
  path: string;
  receivedAt: number;
}

/** An object is sent as the model's JSON. See `replies` for the rest. */
type Reply = (request: ModelRequest) => unknown;

/** What OpenAI's strict mode refuses. */
function isStrict(node: unknown): boolean {
  if (typeof node !== 'object' || node === null) return true;
  const { type, properties = {}, required = [], additionalProperties, oneOf } = node as Record<string, never>;
  const isClosed = additionalProperties === false && Object.keys(properties).length === required.length;
  return !oneOf && (type !== 'object' || isClosed) && Object.values(node).every(isStrict);
}

/**
 * A language model on loopback. It speaks OpenAI's chat completions, and Anthropic's and Google's protocols
 * as far as one structured answer needs. It knows only `MODELS`.
 */
export async function startModelServer(reply: Reply = () => ({ language: 'en' })) {
  let running = 0;

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const path = request.url ?? '';
    const protocol = PROTOCOLS.find(({ route }) => route.test(path));
    if (!protocol) return response.writeHead(404).end('404 page not found');
    const call = protocol.read(JSON.parse(await readText(request)), request);
    const logged = { ...call, data: JSON.parse(call.prompt), path, receivedAt: performance.now() };
    model.requests.push(logged);

    async function decide(): Promise<Script> {
      if (model.apiKey !== undefined && call.apiKey !== model.apiKey) return { problem: 'key' };
      if (!MODELS.includes(call.model)) return { problem: 'model' };
      if (call.isStrict && !isStrict(call.schema)) return { problem: 'schema' };
      const value = await model.reply(logged);
      return value instanceof Scripted ? value.script : { text: JSON.stringify(value), ending: 'stop' };
    }

    const script = await decide();
    if ('respond' in script) return script.respond(response);
    const [status, body] =
      'problem' in script ? protocol.refuse(script.problem, call) : [200, protocol.complete(script, call)];
    const headers = 'problem' in script ? script.headers : {};
    return response
      .writeHead(status, { 'content-type': 'application/json', ...headers })
      .end(JSON.stringify(body));
  }

  const server = createServer((request, response) => {
    running += 1;
    model.mostAtOnce = Math.max(model.mostAtOnce, running);
    answer(request, response)
      .catch((error) => response.writeHead(400).end(String(error)))
      .finally(() => (running -= 1));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const url = `http://${host}/v1`;
  const model = {
    url,
    /** For LOCALENS_ALLOW_HOSTS. */
    host,
    /** Makes it the operator's connection. */
    environment: {
      LOCALENS_MODEL_PROVIDER: 'openai-compatible',
      LOCALENS_MODEL_URL: url,
      LOCALENS_MODEL_API_KEY: MODEL_KEY,
      LOCALENS_MODEL: 'full',
      LOCALENS_MODEL_FAST: 'fast',
    },
    /** Undefined takes any key, or none. */
    apiKey: MODEL_KEY as string | undefined,
    reply,
    requests: [] as ModelRequest[],
    mostAtOnce: 0,
    stop: () => void server.close().closeAllConnections(),
  };
  return model;
}
