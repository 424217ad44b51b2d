import { serveImage } from '#server/screenshots/serveImage.ts';
import { getServices } from '#server/services.ts';

export async function GET(request: Request, { params }: { params: Promise<unknown> }): Promise<Response> {
  return serveImage(getServices(), request, await params);
}
