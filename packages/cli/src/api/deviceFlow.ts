import * as z from 'zod/mini';
import { CliError } from '../CliError.ts';
import { ApiError } from './ApiError.ts';
import { replyError } from './replyError.ts';
import { type Client, request } from './request.ts';
import { send } from './send.ts';

// The device authorization grant of RFC 8628, with JSON bodies.
const CLIENT_ID = 'localens-cli';
const GRANT_TYPE = 'urn:ietf:params:oauth:grant-type:device_code';
const DEFAULT_INTERVAL_S = 5;
const SLOW_DOWN_S = 5;
const MAX_FAILURES_IN_A_ROW = 5;

const deviceCodeSchema = z.object({
  device_code: z.string(),
  user_code: z.string(),
  expires_in: z.number(),
  interval: z.optional(z.number()),
});
const pollSchema = z.union([
  z.object({ access_token: z.string().check(z.regex(/^[!-~]+$/)) }),
  z.object({ error: z.string() }),
]);

type DeviceCode = z.infer<typeof deviceCodeSchema>;

export function requestDeviceCode(client: Client): Promise<DeviceCode> {
  const body = JSON.stringify({ client_id: CLIENT_ID });
  return request(client, { method: 'POST', path: '/api/auth/device/code', body }, deviceCodeSchema);
}

/** Built on the address in use: behind a proxy, the server may not know by which one it is reached. */
export function approvalUrl(server: string, code: DeviceCode): string {
  return `${server}/device?user_code=${encodeURIComponent(code.user_code)}`;
}

/** Polls until the user has decided, and returns the access token. */
export async function awaitApproval(client: Client, code: DeviceCode): Promise<string> {
  let interval = Math.max(code.interval ?? DEFAULT_INTERVAL_S, 1);
  let failures = 0;

  for (let waited = 0; waited < code.expires_in; waited += interval) {
    await client.sleep(interval * 1000);
    let answer: z.infer<typeof pollSchema>;
    try {
      answer = await poll(client, code);
      failures = 0;
    } catch (error) {
      // A hiccup should not cost someone who is busy in the browser their sign-in.
      if (error instanceof ApiError && error.isTransient && ++failures < MAX_FAILURES_IN_A_ROW) continue;
      throw error;
    }

    if ('access_token' in answer) return answer.access_token;
    if (answer.error === 'expired_token') break;
    if (answer.error === 'slow_down') interval += SLOW_DOWN_S;
    else if (answer.error === 'access_denied') throw loginFailed('The sign-in was denied in the browser.');
    else if (answer.error !== 'authorization_pending')
      throw loginFailed(`The server refused: ${answer.error}.`);
  }
  throw loginFailed('The code expired before it was approved.');
}

async function poll(client: Client, code: DeviceCode): Promise<z.infer<typeof pollSchema>> {
  const body = JSON.stringify({
    grant_type: GRANT_TYPE,
    device_code: code.device_code,
    client_id: CLIENT_ID,
  });
  const reply = await send(client.server, { method: 'POST', path: '/api/auth/device/token', body });
  if (reply.status === 429) return { error: 'slow_down' };
  const answer = pollSchema.safeParse(reply.json);
  if (answer.success && reply.status < 500) return answer.data;
  throw replyError(reply, client);
}

function loginFailed(message: string): CliError {
  return new CliError('login_failed', message, 'Run `localens login` to try again.');
}
