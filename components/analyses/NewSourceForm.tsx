import { useMutation } from '@tanstack/react-query';
import { ChevronRight, FolderGit2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { ErrorNotice } from '#components/api/ErrorNotice.tsx';
import { useTRPC } from '#components/api/trpc.ts';
import { useProjectRef } from '#components/shell/scopes.tsx';
import { Button } from '#components/ui/Button.tsx';
import { Form, SubmitButton } from '#components/ui/Form.tsx';
import { SegmentedControl } from '#components/ui/SegmentedControl.tsx';
import { useRouter } from '#i18n/navigation.ts';
import { guessKind, shortAddress } from './address.ts';
import { KindIcon } from './KindIcon.tsx';
import { analysisPath } from './paths.ts';
import { readSettings, SourceFields } from './SourceFields.tsx';
import type { Source } from './types.ts';
import { useSetup } from './useSetup.ts';

const KINDS = ['website', 'repository'] as const;

export function NewSourceForm(): ReactNode {
  const t = useTranslations('analyses');
  const trpc = useTRPC();
  const ref = useProjectRef();
  const router = useRouter();
  const offered = useSetup()?.offeredRepository;
  const [address, setAddress] = useState('');
  const [chosenKind, setChosenKind] = useState<Source['kind']>();
  const kind = chosenKind ?? guessKind(address);
  const add = useMutation(
    trpc.analyses.addSource.mutationOptions({
      onSuccess: ({ latestAnalysis }) => latestAnalysis && router.push(analysisPath(ref, latestAnalysis.id)),
    }),
  );

  return (
    <Form
      className="grid grid-cols-1 gap-3 text-left"
      onSubmit={(field) => add.mutate({ ...ref, kind, ...readSettings(kind, field) })}
    >
      <div>
        <SegmentedControl
          label={t('fields.kind')}
          value={kind}
          options={KINDS}
          onChange={setChosenKind}
          renderOption={(option) => (
            <>
              <KindIcon kind={option} />
              {t(`kinds.${option}.name`)}
            </>
          )}
        />
      </div>
      <div className="flex flex-wrap gap-2">
        <input
          name="url"
          inputMode="url"
          autoCapitalize="none"
          spellCheck={false}
          required
          maxLength={600}
          aria-label={t('fields.address')}
          placeholder={t(`kinds.${kind}.example`)}
          value={address}
          onChange={({ target }) => setAddress(target.value)}
          className="control flex-[99] basis-52"
        />
        <SubmitButton className="flex-1" busy={add.isPending || add.isSuccess}>
          {t('actions.start')}
        </SubmitButton>
      </div>
      <ErrorNotice error={add.error} />
      {/* A browser cannot show what is wrong with a hidden field. */}
      <details className="group" onInvalid={({ currentTarget }) => (currentTarget.open = true)}>
        <summary className="flex w-fit cursor-pointer list-none items-center gap-1 rounded-xs text-sm font-medium text-muted hover:text-ink">
          <ChevronRight className="group-open:rotate-90" />
          {t(`kinds.${kind}.options`)}
        </summary>
        <div className="pt-3">
          <SourceFields kind={kind} />
        </div>
      </details>
      {offered && address !== offered && (
        <div className="mt-1 flex flex-wrap items-center gap-x-3 gap-y-2 rounded-lg border bg-canvas px-3 py-2 text-sm">
          <FolderGit2 className="text-muted" />
          <p className="min-w-0 flex-1 basis-40 wrap-anywhere">
            {t('offer.text', { address: shortAddress(offered) })}
          </p>
          <Button
            size="small"
            onClick={({ currentTarget }) => {
              setAddress(offered);
              setChosenKind('repository');
              currentTarget.form?.querySelector<HTMLElement>('[type=submit]')?.focus();
            }}
          >
            {t('offer.use')}
          </Button>
        </div>
      )}
    </Form>
  );
}
