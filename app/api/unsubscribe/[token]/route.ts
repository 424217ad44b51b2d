import type { WithParams } from '#routing/props.ts';
import { handleUnsubscribe } from '#server/digest/unsubscribe.ts';
import { getServices } from '#server/services.ts';

async function handle(request: Request, { params }: WithParams<'token'>): Promise<Response> {
  return handleUnsubscribe(getServices(), request, (await params).token);
}

export { handle as GET, handle as POST };
