/** Accounts name a refusal in `code`; the device flow follows OAuth and names it in `error`; the checks before both answer as REST does. */
interface Refusal {
  status: number;
  code?: string;
  error?: string | { code: string };
}

export class AuthError extends Error {
  readonly code: string | undefined;

  constructor(refusal: Refusal) {
    const code = refusal.code ?? (typeof refusal.error === 'object' ? refusal.error.code : refusal.error);
    super(`The server refused the request with status ${refusal.status} (${code}).`);
    this.code = code;
  }
}

/** better-auth returns its failures, while TanStack Query expects them thrown. */
export async function unwrap<Data>(
  request: Promise<{ data: Data; error: null } | { data: null; error: Refusal }>,
): Promise<Data> {
  const response = await request;
  if (response.error) throw new AuthError(response.error);
  return response.data;
}
