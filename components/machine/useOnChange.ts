import { useEffect, useRef } from 'react';

/** Calls back when a value changes, and not when it first arrives. */
export function useOnChange(value: string | undefined, onChange: () => void): void {
  const seen = useRef<string>(undefined);
  useEffect(() => {
    if (seen.current !== undefined && seen.current !== value) onChange();
    seen.current = value;
  });
}
