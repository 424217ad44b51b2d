import { LoaderCircle } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useState } from 'react';

const QUIET_SECONDS = 3;

/** The server answers once, when it is done, so this says what it is doing and for how long. */
export function Working({ children }: { children: string }): ReactNode {
  const t = useTranslations('exchange');
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds((before) => before + 1), 1000);
    return () => clearInterval(timer);
  }, []);

  return (
    <output aria-busy className="flex items-center gap-2 text-sm text-muted">
      <LoaderCircle className="motion-safe:animate-spin" />
      {children}
      {seconds >= QUIET_SECONDS && (
        <span aria-hidden className="tabular-nums">
          {t('elapsed', { seconds })}
        </span>
      )}
    </output>
  );
}
