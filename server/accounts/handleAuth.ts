import { admitBrowserRequest } from '../access/admitBrowserRequest.ts';
import { limitAuth } from '../limits/limitAuth.ts';
import { errorResponse } from '../rest/errorResponse.ts';
import type { Services } from '../services.ts';

export async function handleAuth(services: Services, request: Request): Promise<Response> {
  try {
    return await limitAuth(services, await admitBrowserRequest(services.config, request));
  } catch (error) {
    return errorResponse(error, services.log);
  }
}
