import { serveCliDownload } from '#server/instance/cliDownload.ts';
import { getServices } from '#server/services.ts';

export async function GET(
  _request: Request,
  { params }: { params: Promise<{ file: string }> },
): Promise<Response> {
  return serveCliDownload(getServices().config, (await params).file);
}
