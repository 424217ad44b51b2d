import type { WithParams } from '#routing/props.ts';
import { getBackend } from '#server/backend/sharedBackend.ts';

async function handle(request: Request, { params }: WithParams<'token'>): Promise<Response> {
  return (await getBackend()).handleUnsubscribe(request, (await params).token);
}

export { handle as GET, handle as POST };
