import { authenticateKey } from '../access/authenticate.ts';
import { parseInput } from '../fields.ts';
import type { Services } from '../services.ts';
import { extendTrace } from '../trace.ts';
import { errorResponse } from './errorResponse.ts';
import { findRoute } from './findRoute.ts';
import { openApiDocument } from './openApiDocument.ts';
import { readFormBody } from './readFormBody.ts';
import { readJsonBody } from './readJsonBody.ts';

async function respond(services: Services, request: Request): Promise<Response> {
  const { pathname, searchParams } = new URL(request.url);
  if (request.method === 'GET' && pathname === '/api/v1/openapi.json')
    return Response.json(openApiDocument());

  const { route, pathParameters } = findRoute(request.method, pathname);
  extendTrace({ route: route.path });
  const actor = await authenticateKey(services, request.headers);
  const query = Object.fromEntries([...searchParams].filter(([, value]) => value !== ''));
  const result = await route.handle(
    { ...services, actor },
    {
      parameters: parseInput(route.parameters, { ...query, ...pathParameters }),
      headers: request.headers,
      readBody: (maxBytes) => readJsonBody(request, maxBytes),
      readForm: (maxBytes) => readFormBody(request, maxBytes),
    },
  );
  if (route.status === 204) return new Response(null, { status: 204 });
  // Parsing drops every field that the document does not promise.
  const reply = route.response.parse(result);
  return Response.json(reply, {
    status: route.isRepeat?.(reply) ? 200 : route.status,
    headers: { 'cache-control': 'no-store' },
  });
}

export function handleRest(services: Services, request: Request): Promise<Response> {
  return respond(services, request).catch((error: unknown) => errorResponse(error, services.log));
}
