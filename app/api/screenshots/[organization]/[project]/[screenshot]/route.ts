import { getBackend } from '#server/backend/sharedBackend.ts';

export async function GET(request: Request, { params }: { params: Promise<unknown> }): Promise<Response> {
  return (await getBackend()).serveImage(request, await params);
}
