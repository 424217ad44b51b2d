import { serveBadge } from '#server/badge/serveBadge.ts';
import { getServices } from '#server/services.ts';

export async function GET(request: Request, { params }: { params: Promise<unknown> }): Promise<Response> {
  return serveBadge(getServices(), request, await params);
}
