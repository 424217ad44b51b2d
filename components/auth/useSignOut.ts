import { useMutation, type UseMutationResult } from '@tanstack/react-query';
import { authClient } from './authClient.ts';
import { unwrap } from './unwrap.ts';

export function useSignOut(destination: string): UseMutationResult<unknown, Error, void> {
  return useMutation({
    mutationFn: () => unwrap(authClient.signOut()),
    // A full load, which empties every cache of this account's data.
    onSuccess: () => location.assign(destination),
  });
}
