import { useEffect, useState } from 'react';

const REST_MS = 60;

/** False just after the open key changed, so that running down the list asks the server for nothing. */
export function useHasRested(keyId: number | undefined): boolean {
  const [restedOn, setRestedOn] = useState<number>();
  useEffect(() => {
    const timer = setTimeout(() => setRestedOn(keyId), REST_MS);
    return () => clearTimeout(timer);
  }, [keyId]);
  return restedOn === keyId;
}
