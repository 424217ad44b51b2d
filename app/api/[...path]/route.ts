import { handleRest } from '#server/rest/handleRest.ts';
import { getServices } from '#server/services.ts';

const handle = (request: Request): Promise<Response> => handleRest(getServices(), request);

export { handle as DELETE, handle as GET, handle as PATCH, handle as POST, handle as PUT };
