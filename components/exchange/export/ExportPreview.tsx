import type { WrittenFile } from '@localens/engine/exchange';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Select } from '#components/ui/Select.tsx';

export function ExportPreview({ files }: { files: WrittenFile[] }): ReactNode {
  const t = useTranslations('exchange.export');
  const [name, setName] = useState<string>();
  const file = files.find((it) => it.name === name) ?? files[0];
  if (!file) return null;
  return (
    <div>
      <div className="flex min-h-13 flex-wrap items-center justify-between gap-x-4 gap-y-1 border-b px-4 py-2 sm:px-5">
        {files.length > 1 ? (
          <Select
            aria-label={t('file')}
            className="w-64 max-w-full"
            value={file.name}
            onChange={({ target }) => setName(target.value)}
          >
            {files.map((it) => (
              <option key={it.name}>{it.name}</option>
            ))}
          </Select>
        ) : (
          <code className="text-sm wrap-anywhere">{file.name}</code>
        )}
        <p className="text-sm text-muted">{t('firstLines')}</p>
      </div>
      <pre
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- A keyboard must be able to scroll it.
        tabIndex={0}
        className="max-h-[32rem] overflow-auto bg-canvas px-4 py-3 text-sm -outline-offset-2 sm:px-5"
      >
        <code>{file.content}</code>
      </pre>
    </div>
  );
}
