import { getServices } from '#server/services.ts';
import { handleTrpc } from '#server/trpc/handleTrpc.ts';

const handle = (request: Request): Promise<Response> => handleTrpc(getServices(), request);

export { handle as GET, handle as POST };
