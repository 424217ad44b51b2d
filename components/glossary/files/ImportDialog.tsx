import { MAX_GLOSSARY_BYTES } from '@localens/engine/glossary';
import { skipToken, useMutation, useQuery } from '@tanstack/react-query';
import { Upload } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { QueryView } from '#components/api/QueryView.tsx';
import { useTRPC, useTRPCClient } from '#components/api/trpc.ts';
import { toBase64 } from '#components/exchange/import/readPicked.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Checkbox } from '#components/ui/Checkbox.tsx';
import { Dialog, DialogActions } from '#components/ui/Dialog.tsx';
import { Notice } from '#components/ui/Notice.tsx';
import type { TermStatus } from '../types.ts';
import { ImportPreview } from './ImportPreview.tsx';

const MAX_MEGABYTES = MAX_GLOSSARY_BYTES / 2 ** 20;

export function ImportDialog({ onImported }: { onImported: (status: TermStatus) => void }): ReactNode {
  const t = useTranslations('glossary.import');
  const [isOpen, setOpen] = useState(false);
  return (
    <Dialog
      open={isOpen}
      onOpenChange={setOpen}
      trigger={
        <Button>
          <Upload className="max-sm:hidden" />
          {t('open')}
        </Button>
      }
      title={t('title')}
      description={t('description')}
    >
      <ImportSteps
        onImported={(status) => {
          setOpen(false);
          onImported(status);
        }}
      />
    </Dialog>
  );
}

function ImportSteps({ onImported }: { onImported: (status: TermStatus) => void }): ReactNode {
  const t = useTranslations('glossary.import');
  const client = useTRPCClient();
  const ref = useProjectRef();
  const [status, setStatus] = useState<'approved' | 'candidate'>('approved');
  const [existing, setExisting] = useState<'keep' | 'replace'>('keep');
  const reading = useMutation({
    async mutationFn(file: File) {
      if (file.size > MAX_GLOSSARY_BYTES) throw new RangeError(file.name);
      return { name: file.name, content: await toBase64(file) };
    },
  });
  const upload = reading.data && { ...ref, ...reading.data, status, existing };
  const preview = useQuery({
    queryKey: ['glossaryImport', reading.submittedAt, status, existing],
    queryFn: upload ? () => client.glossary.previewImport.mutate(upload) : skipToken,
    staleTime: Infinity,
    gcTime: 0,
  });
  const importing = useMutation(
    useTRPC().glossary.import.mutationOptions({ onSuccess: () => onImported(status) }),
  );
  const count = preview.data ? preview.data.added.count + preview.data.changed.count : 0;

  return (
    <div className="grid grid-cols-1 gap-4">
      <input
        type="file"
        accept=".csv,.tsv,.txt,.tbx,.xml"
        aria-label={t('file')}
        className="min-w-0 rounded-lg border border-dashed border-line-strong p-3 text-sm text-muted file:mr-3 file:h-8 file:rounded-md file:border file:border-line-strong file:bg-surface file:px-2.5 file:font-medium file:text-ink"
        // So that the same file can be chosen again once it is corrected.
        onClick={({ currentTarget }) => {
          currentTarget.value = '';
          reading.reset();
        }}
        onChange={({ target }) => target.files?.[0] && reading.mutate(target.files[0])}
      />
      {reading.error && (
        <Notice tone="bad">
          {reading.error instanceof RangeError
            ? t('problems.too_large', { megabytes: MAX_MEGABYTES })
            : t('unreadable')}
        </Notice>
      )}
      <div className="grid gap-1.5">
        <Checkbox
          checked={status === 'candidate'}
          hint={t('reviewHint')}
          onChange={(isOn) => setStatus(isOn ? 'candidate' : 'approved')}
        >
          {t('review')}
        </Checkbox>
        <Checkbox
          checked={existing === 'replace'}
          hint={t('replaceHint')}
          onChange={(isOn) => setExisting(isOn ? 'replace' : 'keep')}
        >
          {t('replace')}
        </Checkbox>
      </div>
      {upload && <QueryView query={preview}>{(result) => <ImportPreview result={result} />}</QueryView>}
      <ErrorNotice error={importing.error} />
      <DialogActions>
        <Button
          variant="primary"
          disabled={count === 0}
          busy={importing.isPending}
          onClick={() => upload && importing.mutate(upload)}
        >
          {t('submit', { count })}
        </Button>
      </DialogActions>
    </div>
  );
}
