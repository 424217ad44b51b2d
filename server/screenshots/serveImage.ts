import { and, eq } from 'drizzle-orm';
import { screenshots } from '#db/schema/index.ts';
import { authenticateKey, authenticateSession } from '../access/authenticate.ts';
import { authorizeProject } from '../access/authorize.ts';
import { parseInput } from '../fields.ts';
import { errorResponse } from '../rest/errorResponse.ts';
import type { Services } from '../services.ts';
import { screenshotRef } from './fields.ts';
import { noSuchScreenshot } from './screenshotSummary.ts';

/** A file that is also something other than an image can neither run nor be shown by another site. */
const SAFE_HEADERS = {
  'x-content-type-options': 'nosniff',
  'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'; sandbox",
  'cross-origin-resource-policy': 'same-origin',
  vary: 'cookie, x-api-key',
};

async function respond(services: Services, { url, headers }: Request, path: unknown): Promise<Response> {
  const authenticate = headers.has('x-api-key') ? authenticateKey : authenticateSession;
  const context = { ...services, actor: await authenticate(services, headers) };
  const ref = parseInput(screenshotRef, path);
  const { project } = await authorizeProject(context, ref, 'project.read');
  const { searchParams } = new URL(url);
  const isThumbnail = searchParams.has('thumbnail');
  const [found] = await services.db
    .select({
      type: screenshots.type,
      version: screenshots.version,
      bytes: isThumbnail ? screenshots.thumbnail : screenshots.image,
    })
    .from(screenshots)
    .where(and(eq(screenshots.projectId, project.id), eq(screenshots.id, ref.screenshot)));
  if (!found) throw noSuchScreenshot();

  const isLasting = searchParams.get('version') === found.version;
  return new Response(new Uint8Array(found.bytes), {
    headers: {
      ...SAFE_HEADERS,
      'content-type': isThumbnail ? 'image/webp' : found.type,
      'content-length': String(found.bytes.length),
      'cache-control': isLasting ? 'private, max-age=86400, immutable' : 'private, no-cache',
    },
  });
}

/** To a member's browser, or to an API key of the project. */
export function serveImage(services: Services, request: Request, path: unknown): Promise<Response> {
  return respond(services, request, path).catch((error: unknown) => errorResponse(error, services.log));
}
