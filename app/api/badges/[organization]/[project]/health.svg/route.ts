import { getBackend } from '#server/backend/sharedBackend.ts';

export async function GET(request: Request, { params }: { params: Promise<unknown> }): Promise<Response> {
  return (await getBackend()).serveBadge(request, await params);
}
