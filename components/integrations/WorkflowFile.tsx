import { Check, Copy, Download } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useRef, useState } from 'react';
import { Button } from '#components/ui/Button.tsx';

export function WorkflowFile({ path, text }: { path: string; text: string }): ReactNode {
  const t = useTranslations();
  const code = useRef<HTMLElement>(null);
  const [copiedText, setCopiedText] = useState<string>();
  const isCopied = copiedText === text;

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopiedText(text);
    } catch {
      // A server reached over plain HTTP has no clipboard API.
      if (code.current) getSelection()?.selectAllChildren(code.current);
      if (document.execCommand('copy')) setCopiedText(text);
    }
  }

  return (
    <div className="overflow-clip rounded-lg border bg-canvas">
      <div className="flex flex-wrap items-center gap-2 border-b p-2 pl-3">
        <code className="min-w-0 flex-1 basis-56 text-sm wrap-anywhere">{path}</code>
        <Button size="small" onClick={() => void copy()} onBlur={() => setCopiedText(undefined)}>
          {isCopied ? <Check className="text-good" /> : <Copy />}
          <span aria-live="polite">{isCopied ? t('common.copied') : t('common.copy')}</span>
        </Button>
        <Button size="small" asChild>
          <a href={`data:application/yaml,${encodeURIComponent(text)}`} download={path.split('/').at(-1)}>
            <Download />
            {t('integrations.download')}
          </a>
        </Button>
      </div>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- It scrolls, so a keyboard must reach it. */}
      <section aria-label={path} tabIndex={0} className="max-h-80 overflow-auto p-3 -outline-offset-2">
        <pre className="text-xs leading-5">
          <code ref={code}>{text}</code>
        </pre>
      </section>
    </div>
  );
}
