import { handleAuth } from '#server/accounts/handleAuth.ts';
import { getServices } from '#server/services.ts';

const handle = (request: Request): Promise<Response> => handleAuth(getServices(), request);

export { handle as GET, handle as POST };
