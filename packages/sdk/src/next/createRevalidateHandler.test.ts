import { createHmac, randomBytes } from 'node:crypto';
import { revalidatePath, revalidateTag } from 'next/cache';
import { Webhook } from 'standardwebhooks';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { createRevalidateHandler } from './createRevalidateHandler.ts';

// These work only inside a Next.js server, where e2e/examples runs them.
vi.mock('next/cache', () => ({ revalidatePath: vi.fn<() => void>(), revalidateTag: vi.fn<() => void>() }));
beforeEach(() => void vi.clearAllMocks());

const newSecret = () => `whsec_${randomBytes(32).toString('base64')}`;
const SECRET = newSecret();
const PAYLOAD = { eventType: 'translations.published', data: { org: 'bücher', release: 2 } };
const BODY = JSON.stringify(PAYLOAD);
const hex = (secret, text) => createHmac('sha256', secret).update(text).digest('hex');

const FORMS = {
  standard: ({ secret = SECRET, body = BODY, age = 0 } = {}) => {
    const sent = new Date(Date.now() - age * 1000);
    return {
      'webhook-id': 'evt_1',
      'webhook-timestamp': String(Math.floor(sent.getTime() / 1000)),
      'webhook-signature': new Webhook(secret).sign('evt_1', sent, body),
    };
  },
  timestamped: ({ secret = SECRET, body = BODY, age = 0 } = {}) => {
    const t = Math.floor(Date.now() / 1000) - age;
    const signature = `t=${t},v1=${hex(secret, `${t}.${body}`)},sha256=${hex(secret, body)}`;
    return { 'x-better-i18n-signature': signature };
  },
  short: ({ secret = SECRET, body = BODY } = {}) => ({
    'x-better-i18n-signature': `sha256=${hex(secret, body)}`,
  }),
};

async function send(headers, { body = BODY, ...options } = {}) {
  const request = new Request('http://localhost/api/revalidate', { method: 'POST', headers, body });
  const response = await createRevalidateHandler({ secret: SECRET, ...options })(request);
  return { status: response.status, ...(await response.json()) };
}

async function expectRefusal(answer, status, code) {
  expect(await answer).toMatchObject({ status, error: { code } });
  expect(revalidateTag).not.toHaveBeenCalled();
  expect(revalidatePath).not.toHaveBeenCalled();
}

describe.each(Object.entries(FORMS))('the %s form', (_name, sign) => {
  test('expires the messages and every page at once', async () => {
    expect(await send(sign())).toEqual({
      status: 200,
      revalidated: true,
      paths: ['/'],
      tags: ['i18n-messages'],
    });
    expect(revalidateTag).toHaveBeenCalledExactlyOnceWith('i18n-messages', { expire: 0 });
    expect(revalidatePath).toHaveBeenCalledExactlyOnceWith('/', 'layout');
  });

  test('is refused with another secret or a changed body', async () => {
    await expectRefusal(send(sign({ secret: newSecret() })), 401, 'invalid_signature');
    await expectRefusal(send(sign(), { body: `${BODY} ` }), 401, 'invalid_signature');
  });
});

test.each(['standard', 'timestamped'])('the %s form is taken only within the tolerance', async (form) => {
  await expectRefusal(send(FORMS[form]({ age: 400 })), 401, 'expired_signature');
  await expectRefusal(send(FORMS[form]({ age: -400 })), 401, 'expired_signature');
  expect((await send(FORMS[form]({ age: 200 }))).status).toBe(200);
  expect((await send(FORMS[form]({ age: 400 }), { toleranceSeconds: 600 })).status).toBe(200);
});

test.each(['translations.updated', 'keys.created', 'language.removed', 'alert.fired'])(
  '%s is accepted, and expires nothing',
  async (eventType) => {
    const body = JSON.stringify({ eventType, data: {} });
    const onRevalidate = vi.fn<() => void>();
    expect(await send(FORMS.standard({ body }), { body, onRevalidate })).toMatchObject({
      status: 200,
      revalidated: false,
    });
    for (const action of [revalidateTag, revalidatePath, onRevalidate]) expect(action).not.toHaveBeenCalled();
  },
);

test('either signature of a rotation is enough', async () => {
  const headers = FORMS.standard();
  const other = FORMS.standard({ secret: newSecret() })['webhook-signature'];
  const both = { ...headers, 'webhook-signature': `${other} ${headers['webhook-signature']}` };
  expect((await send(both)).status).toBe(200);
});

test.each([
  {},
  { 'webhook-signature': 'v1,%%%' },
  { 'x-better-i18n-signature': 'sha256=' },
  { 'x-better-i18n-signature': `t=1,sha256=${hex(SECRET, BODY)}` },
])('a missing or malformed signature is refused: %j', (headers) =>
  expectRefusal(send(headers), 401, 'invalid_signature'),
);

test('an unset secret, an oversized body and a body that is no event are each named', async () => {
  await expectRefusal(send(FORMS.short({ secret: '' }), { secret: '' }), 500, 'no_secret');
  await expectRefusal(send({}, { body: 'x'.repeat(300_000) }), 413, 'too_large');
  await expectRefusal(send(FORMS.short({ body: 'null' }), { body: 'null' }), 400, 'invalid_payload');
});

test("the app's own tags, paths and callback are used", async () => {
  const seen = [];
  const options = {
    revalidatePaths: ['/shop'],
    revalidateTags: ['cms'],
    onRevalidate: (it) => seen.push(it),
  };
  expect(await send(FORMS.standard(), options)).toMatchObject({
    paths: ['/shop'],
    tags: ['i18n-messages', 'cms'],
  });
  expect(seen).toEqual([PAYLOAD]);
});
