import { admitBrowserRequest } from '../access/admitBrowserRequest.ts';
import { errorResponse } from '../rest/errorResponse.ts';
import type { Services } from '../services.ts';

export async function handleAuth({ auth, config, log }: Services, request: Request): Promise<Response> {
  try {
    return await auth.handler(await admitBrowserRequest(config, request));
  } catch (error) {
    return errorResponse(error, log);
  }
}
