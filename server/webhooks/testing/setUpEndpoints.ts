import type { ServerResponse } from 'node:http';
import { eq } from 'drizzle-orm';
import { Webhook } from 'standardwebhooks';
import { afterAll, expect, onTestFinished } from 'vitest';
import type { Database } from '#db/client.ts';
import { webhookDeliveries, webhookEndpoints } from '#db/schema/index.ts';
import { startWorkers } from '#workers/startWorkers.ts';
import { eventually } from '../../testing/eventually.ts';
import { createTestProject } from '../../testing/scenes.ts';
import { startTestServer } from '../../testing/testServer.ts';
import { startReceiver } from '../../testing/webhookReceiver.ts';
import { recordDeliveries } from '../recordDeliveries.ts';
import { recordWebhookEvent } from '../recordWebhookEvent.ts';
import type { WebhookEventType } from '../webhookEvents.ts';

export const DATA = { project: 'web', languages: ['de', '日本語'], release: 7 };

export const answering =
  (status: number, body?: string, headers?: Record<string, string>) => (response: ServerResponse) =>
    response.writeHead(status, headers).end(body);

export const verify = (
  secret: string,
  { body, headers }: { body: string; headers: Record<string, string> },
) => new Webhook(secret).verify(body, headers);

interface EndpointOptions {
  answer?: Parameters<typeof startReceiver>[0];
  /** Without it, the endpoint gets a new project. */
  ref?: { organization: string; project?: string };
  path?: string;
}

/** A server with its workers for a file. `setUp` gives a test an endpoint and its receiver, and takes the endpoint's settings too. */
export async function setUpEndpoints(environment: Record<string, string> = {}) {
  const server = await startTestServer({ LOCALENS_ALLOW_HOSTS: '127.0.0.1', ...environment });
  afterAll(server.stop);
  const { services } = server;
  const { db } = services;
  const owner = await server.signUp('owner@example.com');
  const api = owner.trpc.webhooks;
  await startWorkers(services, server.cleanups);

  async function setUp({ answer, ref, path = '/hook', ...settings }: EndpointOptions = {}) {
    ref ??= (await createTestProject(owner)).ref;
    const receiver = await startReceiver(answer);
    const { id, secret } = await api.create.mutate({ ...ref, url: receiver.url + path, ...settings });
    const at = { ...ref, id };
    onTestFinished(async () => {
      await db.delete(webhookEndpoints).where(eq(webhookEndpoints.id, id));
      receiver.stop();
    });
    const [endpoint] = await db.select().from(webhookEndpoints).where(eq(webhookEndpoints.id, id));
    const projectId = endpoint?.projectId ?? '';
    const record = (type: WebhookEventType = 'translations.published', on: Database = db) =>
      recordWebhookEvent(services, on, { projectId, type, data: DATA });
    const log = async () => (await api.deliveries.query({ ...at, limit: 500 })).items;
    return {
      ref,
      at,
      secret,
      receiver,
      record,
      log,
      requests: receiver.requests,
      publish: async (type?: WebhookEventType) => (await record(type)).forEach((job) => job.dispatch()),
      alert: async (text = 'Report failed') => {
        const alert = { endpointIds: [id], type: 'alert.fired' as const, data: DATA, slack: { text } };
        for (const job of await recordDeliveries(services, db, alert)) job.dispatch();
      },
      change: (fields: Partial<typeof webhookEndpoints.$inferInsert>) =>
        db.update(webhookEndpoints).set(fields).where(eq(webhookEndpoints.id, id)),
      changeLog: (fields: Partial<typeof webhookDeliveries.$inferInsert>) =>
        db.update(webhookDeliveries).set(fields).where(eq(webhookDeliveries.endpointId, id)),
      expectLog: (...expected: object[]) =>
        eventually(async () => expect(await log()).toMatchObject(expected)),
    };
  }

  return { server, services, db, owner, api, setUp };
}
