import { serveDownload } from '#server/instance/downloads.ts';
import { getServices } from '#server/services.ts';

export async function GET(
  _request: Request,
  { params }: { params: Promise<{ file: string }> },
): Promise<Response> {
  return serveDownload(getServices().config, (await params).file);
}
