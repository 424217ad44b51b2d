import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { useTRPCClient } from '#components/api/trpc.ts';
import { useRefresh } from '#components/api/useRefresh.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import type { ImportRequest } from '#server/exchange/importSchema.ts';
import { type ChosenFile, type Picked, readPicked } from './readPicked.ts';

export type ImportChoices = Omit<ImportRequest, 'files' | 'asOf'>;

const CAUTIOUS: ImportChoices = {
  existing: 'keep',
  addKeys: false,
  addLanguages: false,
  updateSources: false,
  takeStates: false,
};

/** The chosen files and options, their preview, and the import itself. */
export function useImport() {
  const client = useTRPCClient();
  const ref = useProjectRef();
  const refresh = useRefresh();
  const [files, setFiles] = useState<ChosenFile[]>([]);
  const [choices, setChoices] = useState(CAUTIOUS);
  const request = {
    ...ref,
    ...choices,
    files: files.map(({ name, content, settings }) => ({ name, content, ...settings })),
  };

  const preview = useQuery({
    queryKey: ['importPreview', ref, choices, files.map(({ id, settings }) => [id, settings])],
    queryFn: ({ signal }) => client.exchange.previewImport.mutate(request, { signal }),
    enabled: files.length > 0,
    placeholderData: files.length > 0 ? keepPreviousData : undefined,
    // Refreshing it unasked would let the import overwrite edits that the person has not looked at.
    staleTime: 'static',
    gcTime: 0,
    retry: false,
  });

  function clear(): void {
    setFiles([]);
    setChoices(CAUTIOUS);
  }

  const apply = useMutation({
    mutationFn: (asOf: number) => client.exchange.applyImport.mutate({ ...request, asOf }),
    onSuccess() {
      clear();
      void refresh();
    },
  });
  const pick = useMutation({
    mutationFn: async (picked: Promise<Picked[]>) => readPicked(await picked, files),
    onSuccess(chosen) {
      apply.reset();
      setFiles(chosen);
    },
  });

  return { files, setFiles, choices, setChoices, clear, preview, apply, pick };
}
