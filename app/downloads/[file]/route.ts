import { getBackend } from '#server/backend/sharedBackend.ts';

export async function GET(
  _request: Request,
  { params }: { params: Promise<{ file: string }> },
): Promise<Response> {
  return (await getBackend()).serveDownload((await params).file);
}
