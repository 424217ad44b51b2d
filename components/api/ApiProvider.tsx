import { MutationCache, QueryCache, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { createTRPCClient, httpBatchLink, isTRPCClientError } from '@trpc/client';
import { type ReactNode, useState } from 'react';
import { signInPath } from '#components/auth/returnPath.ts';
import type { AppRouter } from '#server/trpc/router.ts';
import { TRPCProvider } from './trpc.ts';

const FRESH_FOR_MS = 5000;
const MAX_RETRIES = 2;
const RETRY_DELAY_MS = 1000;
/** Rather than wait longer behind a spinner, the page says why. */
const LONGEST_WAIT_MS = 5000;
const MAX_URL_LENGTH = 8000;
/** The server refuses more. */
const MAX_BATCH_SIZE = 50;

const trpcClient = createTRPCClient<AppRouter>({
  links: [httpBatchLink({ url: '/api/trpc', maxURLLength: MAX_URL_LENGTH, maxItems: MAX_BATCH_SIZE })],
});

function statusOf(error: Error): number | undefined {
  return isTRPCClientError<AppRouter>(error) ? error.data?.httpStatus : undefined;
}

function retryDelay(failures: number, error: Error): number {
  const seconds = isTRPCClientError<AppRouter>(error) ? error.data?.retryAfterSeconds : undefined;
  return Math.max((seconds ?? 0) * 1000, RETRY_DELAY_MS * 2 ** failures);
}

/** A rate limit refuses a call before it runs, so even a change is safe to send again. */
function isBrieflyLimited(failures: number, error: Error): boolean {
  const isLimited = isTRPCClientError<AppRouter>(error) && error.data?.reason === 'too_many_requests';
  return isLimited && failures < MAX_RETRIES && retryDelay(failures, error) <= LONGEST_WAIT_MS;
}

function signInIfSessionEnded(error: Error): void {
  if (statusOf(error) === 401) location.assign(signInPath(location.pathname + location.search));
}

function createQueryClient(): QueryClient {
  return new QueryClient({
    queryCache: new QueryCache({ onError: signInIfSessionEnded }),
    mutationCache: new MutationCache({ onError: signInIfSessionEnded }),
    defaultOptions: {
      // The browser calls itself offline without the internet, while a server on this machine still answers.
      mutations: { networkMode: 'always', retry: isBrieflyLimited, retryDelay },
      queries: {
        networkMode: 'always',
        staleTime: FRESH_FOR_MS,
        retry: (failures, error) =>
          isBrieflyLimited(failures, error) || (failures < MAX_RETRIES && (statusOf(error) ?? 500) >= 500),
        retryDelay,
      },
    },
  });
}

export function ApiProvider({ children }: { children: ReactNode }): ReactNode {
  const [queryClient] = useState(createQueryClient);
  return (
    <QueryClientProvider client={queryClient}>
      <TRPCProvider trpcClient={trpcClient} queryClient={queryClient}>
        {children}
      </TRPCProvider>
    </QueryClientProvider>
  );
}
