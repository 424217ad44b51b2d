import { getBackend } from '#server/backend/sharedBackend.ts';

const handle = async (request: Request): Promise<Response> => (await getBackend()).handleRest(request);

export { handle as DELETE, handle as GET, handle as PATCH, handle as POST, handle as PUT };
