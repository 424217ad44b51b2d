import { z } from 'zod';
import { startReceiver } from '../../testing/webhookReceiver.ts';

const textOf = (maxLength: number) =>
  z.object({
    type: z.enum(['mrkdwn', 'plain_text']),
    text: z.string().min(1).max(maxLength),
    verbatim: z.boolean().optional(),
  });

const block = z.union([
  z.strictObject({ type: z.literal('header'), text: textOf(150).extend({ type: z.literal('plain_text') }) }),
  z
    .strictObject({
      type: z.literal('section'),
      text: textOf(3000).optional(),
      fields: z.array(textOf(2000)).min(1).max(10).optional(),
    })
    .refine(({ text, fields }) => text ?? fields),
  z.strictObject({ type: z.literal('context'), elements: z.array(textOf(3000)).min(1).max(10) }),
  z.strictObject({ type: z.literal('divider') }),
]);

/** Block Kit's limits, stated apart from the code that has to keep them. */
export const slackPayload = z.object({ text: z.string().min(1), blocks: z.array(block).max(50).optional() });

function parse(body: string) {
  try {
    return slackPayload.parse(JSON.parse(body));
  } catch {
    return undefined;
  }
}

/** Slack's incoming webhooks on loopback. `messages` has what it accepted. */
export async function startSlack() {
  const messages: z.infer<typeof slackPayload>[] = [];
  const path = '/services/T0000/B0000/abcdefghijklmnopqrstuvwx';
  const receiver = await startReceiver((response) => {
    const request = receiver.requests.at(-1);
    if (request?.path !== path) return response.writeHead(404).end('channel_not_found');
    const message = parse(request.body);
    if (!message) return response.writeHead(400).end('invalid_payload');
    messages.push(message);
    return response.end('ok');
  });
  return { url: receiver.url + path, messages, stop: receiver.stop };
}
