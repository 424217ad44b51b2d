import { getBackend } from '#server/backend/sharedBackend.ts';

const handle = async (request: Request): Promise<Response> => (await getBackend()).handleAuth(request);

export { handle as GET, handle as POST };
