'use client';

import { Check, Copy } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Fragment, type ReactNode, useEffect, useRef, useState } from 'react';
import { Button } from './Button.tsx';

const CONFIRMATION_MS = 2000;

export function CopyBlock({ text }: { text: string }): ReactNode {
  const t = useTranslations('common');
  const code = useRef<HTMLElement>(null);
  const [copied, setCopied] = useState(false);

  useEffect(() => {
    if (!copied) return undefined;
    const timer = setTimeout(() => setCopied(false), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
    } catch {
      // A server reached over plain HTTP has no clipboard API. If this fails too, the text stays selected.
      if (code.current) getSelection()?.selectAllChildren(code.current);
      setCopied(document.execCommand('copy'));
    }
  }

  return (
    <div className="flex flex-col items-end gap-2 rounded-lg border bg-canvas p-2 text-left sm:flex-row sm:items-start">
      <code ref={code} className="w-full min-w-0 px-1.5 py-1.5 text-sm wrap-anywhere select-all">
        {text.includes('\n') ? <span className="whitespace-pre-wrap">{text}</span> : <Words text={text} />}
      </code>
      <Button size="small" onClick={() => void copy()}>
        {copied ? <Check className="text-good" /> : <Copy />}
        <span aria-live="polite">{copied ? t('copied') : t('copy')}</span>
      </Button>
    </div>
  );
}

/** Lines break between words, and not at the hyphens of a flag. */
function Words({ text }: { text: string }): ReactNode {
  return text.split(' ').map((word, position) => (
    <Fragment key={position}>
      {position > 0 && ' '}
      <span className="inline-block">{word}</span>
    </Fragment>
  ));
}
