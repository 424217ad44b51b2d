import { AppError } from '../errors.ts';
import { readBytes } from './readJsonBody.ts';

/** Undefined, with the body unread, if the request is not a form. */
export type ReadForm = (maxBytes: number) => Promise<FormData | undefined>;

export async function readFormBody(request: Request, maxBytes: number): Promise<FormData | undefined> {
  const type = request.headers.get('content-type') ?? '';
  if (!type.toLowerCase().startsWith('multipart/form-data')) return undefined;
  const body = new Response(await readBytes(request, maxBytes), { headers: { 'content-type': type } });
  return body.formData().catch(() => {
    throw new AppError(
      'invalid_input',
      'The body is not the form that Content-Type announces. Let your HTTP client set that header.',
    );
  });
}
