import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { hashSecret } from '../access/secrets.ts';
import { sendJson } from '../process/sendJson.ts';
import type { CoreServices } from '../services.ts';
import type { Metrics } from './createMetrics.ts';

function bearsToken({ headers }: IncomingMessage, token: string): boolean {
  const given = /^bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1] ?? '';
  return timingSafeEqual(Buffer.from(hashSecret(given)), Buffer.from(hashSecret(token)));
}

export async function serveMetrics(
  { config, log }: CoreServices,
  metrics: Metrics | undefined,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (!metrics || !config.metricsToken) {
    const message = 'Metrics are off. Set LOCALENS_METRICS_TOKEN to turn them on.';
    return sendJson(response, 404, { error: { code: 'not_found', message } });
  }
  if (!bearsToken(request, config.metricsToken)) {
    const message = 'Send LOCALENS_METRICS_TOKEN in the header "Authorization: Bearer …".';
    return sendJson(
      response,
      401,
      { error: { code: 'unauthorized', message } },
      { 'www-authenticate': 'Bearer' },
    );
  }
  try {
    const text = await metrics.render();
    response.writeHead(200, { 'content-type': metrics.contentType, 'cache-control': 'no-store' }).end(text);
  } catch (err) {
    log.error({ err }, 'Could not collect the metrics');
    sendJson(response, 500, { error: { code: 'internal', message: 'The metrics could not be collected.' } });
  }
}
