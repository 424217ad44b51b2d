import { useFormatter } from 'next-intl';

const UNITS = [
  ['day', 24 * 60 * 60],
  ['hour', 60 * 60],
  ['minute', 60],
] as const;

/** Seconds, in the largest unit of which they make at least two. */
export function useDuration(): (seconds: number) => string {
  const format = useFormatter();
  return (seconds) => {
    const [unit, size] = UNITS.find(([, length]) => seconds >= 2 * length) ?? ['second', 1];
    return format.number(Math.floor(seconds / size), { style: 'unit', unit });
  };
}
